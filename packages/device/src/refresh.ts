import { type HeaderWriter, SessionError } from "@handstamp/core";
import { type RequestContext, type Settings, withCookie } from "@handstamp/core/internal";
import { identifierOf, isSignedBy, keyOfIdentifier, thumbprintOf } from "./device-key.ts";
import { grant, refuse, reply, type Site, signedChallengeIn, stringIn } from "./protocol.ts";
import { faultIn, issueTicket } from "./tickets.ts";

const CHALLENGE_LIFETIME = 120_000;

/** The suffix of the cookie that a logout leaves, for the browser's next refresh to bring. */
const ENDED = ".ended";
const ENDED_SECONDS = 86_400;

/** The endpoint that gives a challenge, and then a proof for its signature. */
export async function refresh(site: Site, context: RequestContext): Promise<Response> {
  const { request, settings, arrivedAt } = context;
  const key = keyOfIdentifier(stringIn(request, "sec-secure-session-id"));
  if (!key) return refuse(context, "proof-invalid");
  const signed = signedChallengeIn(request);
  if (!signed && request.headers.get("secure-session-response")) {
    return refuse(context, "proof-invalid");
  }
  const identifier = identifierOf(key);
  const thumbprint = await thumbprintOf(key);

  if (await hasEnded(site, context, thumbprint)) {
    const response = reply(200, { session_identifier: identifier, continue: false });
    if (hasLoggedOut(context)) markLogout(context, response.headers, 0);
    return response;
  }

  const subject = ["challenge", thumbprint] as const;
  // A browser may answer an old challenge again, and then only needs a new one.
  if (signed && !faultIn(settings.keys, subject, signed.challenge, arrivedAt)) {
    if (!(await isSignedBy(signed, key))) return refuse(context, "proof-invalid");
    return grant(context, site.rules, key, thumbprint);
  }
  const challenge = issueTicket(settings.keys, subject, settings.now() + CHALLENGE_LIFETIME);
  const response = reply(403, { error: "signature-needed" });
  response.headers.set("secure-session-challenge", `"${challenge}";id="${identifier}"`);
  return response;
}

/** A refresh with no session cookie may only be cross-site. With this cookie, it is not. */
export function markLogout({ cookie }: RequestContext, headers: HeaderWriter, age = ENDED_SECONDS) {
  headers.append("set-cookie", `${cookie.name}${ENDED}=1; Max-Age=${age}${cookie.ending}`);
}

function hasLoggedOut({ request, cookie }: RequestContext): boolean {
  return request.headers.get("cookie")?.includes(`${cookie.name}${ENDED}=`) ?? false;
}

/**
 * Whether the browser's cookies show that it has no more use for this key. The browser will delete
 * the key, which would sign its owner out if we were wrong. So any doubt counts as a no.
 */
async function hasEnded({ backend }: Site, context: RequestContext, thumbprint: string) {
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
