import type { Backend, Write } from "../backend/backend.ts";
import type { RequestContext } from "../backend/context.ts";
import { reportingFailure } from "../backend/failures.ts";
import { touched } from "../backend/records.ts";
import type { SessionRecord } from "../codec/record.ts";
import { identityOf } from "../crypto/identity.ts";
import { isCookieAging } from "../lifetime/rotation.ts";
import { newVersion } from "../store/versions.ts";
import { authenticTokens, lookUp } from "./lookup.ts";
import type { Records } from "./records.ts";
import { type ReadCache, type StoredSession, storedSession } from "./stored-session.ts";
import { generationToSend, issueToken, needsRenewal } from "./tokens.ts";
import { createRecord, endRecord, moveRecord, updateRecord } from "./transitions.ts";

/** Keeps a session in a store, and gives the client a signed token that names it. */
export function storedBackend(records: Records, cache?: ReadCache): Backend<StoredSession> {
  const { settings } = records;
  const { emit, lifetime, now } = settings;

  async function reload(context: RequestContext, session: StoredSession) {
    const found = await records.read(session.id);
    if (found.kind !== "session" || !touched(context, found.record)) return undefined;
    return storedSession(session, session.token, found, session.written);
  }

  /** Every write also renews the session, and confirms an offered token that the client brought. */
  async function update(
    context: RequestContext,
    session: StoredSession,
    write: Write,
    isNeeded = (_newest: SessionRecord) => true,
  ): Promise<StoredSession | undefined> {
    const base = session.stored ?? (await reload(context, session))?.stored;
    if (!base) return undefined;

    const generation = session.token?.generation ?? 0;
    let confirms = false;
    const revise = (newest: SessionRecord) => {
      confirms = generation > newest.generation;
      const record = touched(context, newest);
      if (!record || !isNeeded(newest)) return record && newest;
      return write.revise(
        confirms ? { ...record, generation, rotatedAt: record.lastSeenAt } : record,
      );
    };
    const stored = await updateRecord(records, base, revise, write.version);
    if (stored && confirms) emit("rotated", stored);
    return stored && storedSession(session, session.token, stored, true);
  }

  /** Of many parallel reads one renews, and the others find that it has been done. */
  function renew(context: RequestContext, session: StoredSession) {
    const write = { version: newVersion(), revise: async (record: SessionRecord) => record };
    return update(context, session, write, (newest) => needsRenewal(context, session, newest));
  }

  function hasNews(session: StoredSession, time: number): boolean {
    return generationToSend(settings, session, time) !== undefined || !!cache?.isDue(session, time);
  }

  function issue(context: RequestContext, session: StoredSession) {
    const issued = issueToken(context, session);
    return cache ? cache.attach(context, session, issued) : issued;
  }

  return {
    savesLate: true,
    load: (context) => lookUp(records, cache, context),
    reload,
    update,

    async create(_context, to, record, version) {
      settings.keys.check();
      return storedSession(
        to,
        undefined,
        await createRecord(records, to.id, record, version),
        true,
      );
    },

    async move(context, session, to, write, isLogin) {
      const from = { ...session };
      // Should this meet an outage and be tried again, only the store can tell how far it got.
      session.stored = undefined;
      const revise = (newest: SessionRecord) => {
        const record = isLogin ? newest : touched(context, newest);
        return record && write.revise(record);
      };
      const stored = await moveRecord(records, from, to.id, revise, isLogin);
      return stored && storedSession(to, undefined, stored, true);
    },

    async end(context, sessions) {
      const presented = authenticTokens(context).map(({ seed }) => identityOf(seed));
      for (const id of new Set([...sessions, ...presented].map(({ id }) => id))) {
        const held = sessions.find((session) => session.id === id);
        const ended = (await endRecord(records, id, held?.stored)) ?? held;
        if (ended) emit("destroyed", ended);
      }
    },

    isDue: (context, session) =>
      needsRenewal(context, session) || hasNews(session, context.arrivedAt),

    async finish(context, session, isCurrent) {
      const renews = needsRenewal(context, session);
      const resends = renews && isCookieAging(session.record, lifetime, now());

      if (!resends && !hasNews(session, now())) {
        if (!renews) return undefined;
        const renewal = reportingFailure(settings, session, renew(context, session));
        if (context.waitUntil) context.waitUntil(renewal);
        else await renewal;
        return undefined;
      }
      if (isCurrent && !renews) return issue(context, session);

      // Nothing is sent without a look at the store: the browser may have logged out, or in, since.
      const look = renews ? renew(context, session) : reload(context, session);
      const newest = await reportingFailure(settings, session, look);
      if (newest !== "failed") return newest && issue(context, newest);
      // An offer can wait, but a client with no token yet would lose its session.
      return session.token ? undefined : issue(context, session);
    },
  };
}
