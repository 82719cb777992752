import type { RequestContext } from "../backend/context.ts";
import { maxAgeOf } from "../backend/records.ts";
import { signToken } from "../crypto/token.ts";
import { isRenewalDue } from "../lifetime/expiry.ts";
import { generationToOffer, isCookieAging } from "../lifetime/rotation.ts";
import type { Settings } from "../options/settings.ts";
import type { StoredSession } from "./stored-session.ts";

// What a stored session's token calls for, whatever the handler did: a renewal, or a new token.

const FIRST_TOKEN = { generation: 0, outdated: false };

/** Whether `record` has yet to show this request, or the offered token that it came with. */
export function needsRenewal(
  context: RequestContext,
  session: StoredSession,
  record = session.record,
) {
  return (
    isRenewalDue(record, context.settings.lifetime, context.arrivedAt) ||
    (session.token?.generation ?? 0) > record.generation ||
    (session.stored?.record === record && session.stored.outdated)
  );
}

/** The generation of the token to send, if one is to be sent. */
export function generationToSend(
  { lifetime }: Settings,
  { record, token, written }: StoredSession,
  time: number,
): number | undefined {
  const offer = generationToOffer(record, token ?? FIRST_TOKEN, lifetime, time);
  if (offer !== undefined || !token) return offer ?? 0;
  return written && isCookieAging(record, lifetime, time) ? token.generation : undefined;
}

export function issueToken(context: RequestContext, session: StoredSession) {
  const { settings, cookie } = context;
  const generation = generationToSend(settings, session, settings.now());
  if (generation === undefined) return undefined;
  return withLifetime(
    context,
    session,
    signToken(settings.keys, cookie.audience, session.seed, generation),
  );
}

/** The cookie lasts to the absolute deadline, so a renewal need not send it again. */
export function withLifetime(context: RequestContext, session: StoredSession, token: string) {
  const { record } = session;
  const maxAge = maxAgeOf(context, record, record.createdAt + context.settings.lifetime.absolute);
  return { token, maxAge, isRequired: !session.token };
}
