/** Safeguards to take out of core, one at a time, and the rule that must then break. */
export const MUTATIONS = [
  {
    name: "the version check",
    file: "stored/transitions.ts",
    from: "version, newest)",
    to: "version, { ...newest, ...(await records.store.get(base.id)) })",
    breaks: "no write is lost",
  },
  {
    name: "the liveness check before a rotation offer",
    file: "stored/backend.ts",
    from: ": reload(context, session)",
    to: ": Promise.resolve(session)",
    breaks: "a late response carries no cookie",
  },
  {
    name: "the condition on a move's removal of the old session",
    file: "stored/transitions.ts",
    from: "MOVED_NOTE_SECONDS, old)",
    to: "MOVED_NOTE_SECONDS, old).then((done) => done || records.store.delete(old.id))",
    breaks: "no write is lost",
  },
  {
    name: "the condition on a logout's delete",
    file: "stored/transitions.ts",
    from: "isConditional ? found.version : undefined",
    to: "undefined",
    breaks: "an ended session stays ended",
  },
];
