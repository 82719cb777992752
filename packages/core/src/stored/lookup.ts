import type { Lookup } from "../backend/backend.ts";
import type { RequestContext } from "../backend/context.ts";
import { reportingFailure } from "../backend/failures.ts";
import { type Identity, identityOf } from "../crypto/identity.ts";
import { verifyToken } from "../crypto/token.ts";
import { isExpired } from "../lifetime/expiry.ts";
import { isSuperseded } from "../lifetime/rotation.ts";
import type { Records } from "./records.ts";
import {
  type PresentedToken,
  type ReadCache,
  type StoredSession,
  storedSession,
} from "./stored-session.ts";
import { endRecord } from "./transitions.ts";

/** How long after a move its new token may still be on the way to the browser. */
const TOKEN_IN_TRANSIT = 10_000;

/** The first of the request's tokens that names a live session. A forged one costs no store call. */
export async function lookUp(
  records: Records,
  cache: ReadCache | undefined,
  context: RequestContext,
): Promise<Lookup<StoredSession>> {
  const reject = (reason: "malformed" | "bad-signature") =>
    context.settings.emit("rejected", undefined, { reason });

  let miss: Lookup<StoredSession> = {};
  for (const token of authenticTokens(context, reject)) {
    const session = cache && (await cache.read(context, token));
    const found = session
      ? { session }
      : await readSession(records, context, identityOf(token.seed), token);
    if (found.session) return found;
    miss = { ...miss, ...found };
  }
  return miss;
}

/** Of two tokens for one session, only the newer is returned: the older is no sign of theft. */
export function authenticTokens(
  { settings, transport, cookie }: RequestContext,
  reject?: (reason: "malformed" | "bad-signature") => void,
): PresentedToken[] {
  const tokens: PresentedToken[] = [];
  for (const { token: text, ...rest } of transport.credentials) {
    const token = verifyToken(settings.keys, cookie.audience, text);
    if (typeof token === "string") {
      reject?.(token);
      continue;
    }
    const twin = tokens.find(({ seed }) => seed === token.seed);
    if (!twin) tokens.push(Object.assign(token, rest));
    else if (token.generation > twin.generation) Object.assign(twin, token);
  }
  return tokens;
}

/** A client that has proved its claim without a `token` counts as holding the first generation. */
export async function readSession(
  records: Records,
  context: RequestContext,
  identity: Identity,
  token: PresentedToken | undefined,
): Promise<Lookup<StoredSession>> {
  const { settings } = records;
  const { emit, lifetime, now } = settings;
  const found = await records.read(identity.id);

  if (found.kind === "moved" && context.arrivedAt < Number(found.mark) + TOKEN_IN_TRANSIT) {
    emit("rejected", identity, { reason: "moved" });
    return { hasMoved: true };
  }
  if (found.kind !== "session") {
    const reason = "target" in found ? "not-found" : found.kind;
    emit("rejected", identity, { reason });
  } else if (isExpired(found.record, lifetime, now())) {
    emit("expired", found);
    if (!context.readOnly)
      await reportingFailure(settings, found, records.store.delete(found.id, found.version));
  } else if (!isSuperseded(found.record, token?.generation ?? 0, lifetime, context.arrivedAt)) {
    return { session: storedSession(identity, token, found) };
  } else if (context.readOnly || !token) {
    emit("rejected", found, { reason: "superseded" });
  } else {
    // Two parties hold this session, and there is no telling which of them is the user.
    await endRecord(records, found.id, found);
    emit("token-reuse", found);
  }
  return {};
}
