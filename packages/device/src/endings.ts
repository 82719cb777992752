import { type HeaderWriter, SessionError } from "@handstamp/core";
import { type RequestContext, type Settings, withCookie } from "@handstamp/core/internal";
import type { Site } from "./protocol.ts";

// A browser can be told to delete its key only in the answer to a refresh.

/** The suffix of the cookie that a logout leaves, for the browser's next refresh to bring. */
const ENDED = ".ended";
const ENDED_SECONDS = 86_400;

/** A refresh with no session cookie may only be cross-site. With this cookie, it is not. */
export function markLogout({ cookie }: RequestContext, headers: HeaderWriter): void {
  headers.append(
    "set-cookie",
    `${cookie.name}${ENDED}=1; Max-Age=${ENDED_SECONDS}${cookie.ending}`,
  );
}

export function forgetLogout({ cookie }: RequestContext, headers: HeaderWriter): void {
  headers.append("set-cookie", `${cookie.name}${ENDED}=; Max-Age=0${cookie.ending}`);
}

function hasLoggedOut({ request, cookie }: RequestContext): boolean {
  return request.headers.get("cookie")?.includes(`${cookie.name}${ENDED}=`) ?? false;
}

/**
 * Whether the browser's cookies show that it has no more use for this key. The browser will delete
 * the key, which would sign its owner out if we were wrong. So any doubt counts as a no.
 */
export async function hasEnded({ backend }: Site, context: RequestContext, thumbprint: string) {
  const formers = context.settings.formerCookies.map((cookie) => withCookie(context, cookie));
  const hasToken = [context, ...formers].some(({ transport }) => transport.credentials.length > 0);
  if (!hasToken) return hasLoggedOut(context);

  let isInDoubt = false;
  const settings: Settings = {
    ...context.settings,
    binding: { checkProof: () => undefined, mayBind: () => false },
    // Another server may be able to read a token or a record that this one cannot.
    emit(_type, _subject, details) {
      isInDoubt ||= !!details?.reason && details.reason !== "not-found";
    },
  };
  try {
    const { session, moved } = await backend.load({ ...context, settings });
    return !isInDoubt && !moved && session?.record.rules?.device !== thumbprint;
  } catch (error) {
    if (error instanceof SessionError) return false;
    throw error;
  }
}
