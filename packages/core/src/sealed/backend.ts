import type { RejectionReason } from "../api/events.ts";
import type { Backend, Saved } from "../backend/backend.ts";
import type { RequestContext } from "../backend/context.ts";
import { maxAgeOf, touched } from "../backend/records.ts";
import { decodeRecord, encodeRecord, type SessionRecord, tooLarge } from "../codec/record.ts";
import { type Identity, identityOf, SEED_LENGTH } from "../crypto/identity.ts";
import { MAX_TOKEN_LENGTH } from "../http/bind-transport.ts";
import { expiryOf, isExpired, isRenewalDue } from "../lifetime/expiry.ts";
import type { Settings } from "../options/settings.ts";

type Opened = SealedSession | RejectionReason;

const FORMAT = "s1.";

interface SealedSession extends Saved {
  /** The seal that the client has yet to be sent. */
  seal?: string;
  /** An older secret sealed it. */
  outdated?: boolean;
}

/** Keeps a session in its own token: `s1.`, then the seed and the record, encrypted. */
export function sealedBackend(settings: Settings): Backend<SealedSession> {
  const { emit, keys, lifetime, now } = settings;

  async function open({ cookie }: RequestContext, token: string): Promise<Opened> {
    if (!token.startsWith(FORMAT) || token.length > MAX_TOKEN_LENGTH) return "malformed";
    const opened = await keys.open("seal", token.slice(FORMAT.length), cookie.audience);
    if (!opened) return "bad-signature";
    const record = decodeRecord(opened.text.slice(SEED_LENGTH));
    if (!record) return "corrupt";
    const { seed, id } = identityOf(opened.text.slice(0, SEED_LENGTH));
    return { seed, id, record, outdated: opened.outdated };
  }

  async function create(context: RequestContext, { seed, id }: Identity, record: SessionRecord) {
    // Nothing lists sealed sessions, so the user agent would only take up room.
    const text = seed + encodeRecord({ ...record, userAgent: undefined });
    const seal = FORMAT + (await keys.seal("seal", text, context.cookie.audience));
    const room = context.transport.room();
    if (seal.length > room) throw tooLarge(seal.length, room, "Keep less in it, or use a `store`.");
    return { seed, id, record, seal, written: true };
  }

  /** A new seal may overwrite a parallel request's, so none is made unless it gains something. */
  async function renew(context: RequestContext, session: SealedSession): Promise<SealedSession> {
    const record = backend.isDue(context, session) && touched(context, session.record);
    if (!record) return session;
    const gains = expiryOf(record, lifetime) > expiryOf(session.record, lifetime);
    return gains || session.outdated ? create(context, session, record) : session;
  }

  const backend: Backend<SealedSession> = {
    savesLate: false,
    create,
    update: (context, session, write) => backend.move(context, session, session, write, false),
    reload: async (context, session) => touched(context, session.record) && session,

    async load(context) {
      for (const { token } of context.transport.credentials) {
        const session = await open(context, token);
        if (typeof session === "string") emit("rejected", undefined, { reason: session });
        else if (isExpired(session.record, lifetime, now())) emit("expired", session);
        else return { session };
      }
      return {};
    },

    async move(context, session, to, write, isLogin) {
      const record = isLogin ? session.record : touched(context, session.record);
      return record && create(context, to, await write.revise(record));
    },

    // There is nothing to remove but the cookie. A copy of it stays good until it expires.
    async end(_context, sessions) {
      for (const session of sessions) emit("destroyed", session);
    },

    isDue: (context, { seal, outdated, record }) =>
      !!seal || !!outdated || isRenewalDue(record, lifetime, context.arrivedAt),

    async finish(context, session) {
      const { seal, record } = session.seal ? session : await renew(context, session);
      if (!seal) return undefined;
      const maxAge = maxAgeOf(context, record, expiryOf(record, lifetime));
      return { token: seal, maxAge, isRequired: !!session.seal };
    },
  };
  return backend;
}
