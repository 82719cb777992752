/**
 * All that clients and handlers saw, for the model to judge afterwards. A moment is `{ order, time }`.
 *
 * - A visit is one request: the tokens that it brought, its faults, and how it was answered.
 * - A read is one sight of a session, or of its absence, between two moments.
 * - A commit is what one save was to write: changes, and perhaps a `move` from `base` to a new `id`.
 *   It is `saved`, `dropped` (core said so), `unknown` (it threw) or `abandoned` (never sent).
 * - An ending is a logout, a revocation, an eviction or a reused token. It `isDone` if core said so.
 * - A hold is one call of `exclusive`, and a claim one call of `consume`.
 */
export class History {
  /** Seconds. */
  time = 0;
  visits = [];
  reads = [];
  commits = [];
  endings = [];
  holds = [];
  claims = [];
  errors = [];
  /** Each time that a jar's token was replaced or removed. */
  swaps = [];
  /** The visits that were served while a user and a thief shared a session, at the end. */
  sharedVisits = [];
  /** What `list` said at the end, by user. */
  lists = new Map();
  /** By tag. */
  changes = new Map();
  /** By text: the session that each is for, and the token that it was first offered to. */
  tokens = new Map();
  /** Ids whose first write timed out, and landed after the session had come and gone. */
  recreated = new Set();

  #order = 0;
  #notes = [];

  constructor(counts) {
    this.counts = counts;
  }

  now() {
    return { order: this.#order++, time: this.time };
  }

  count(situation) {
    this.counts[situation] = (this.counts[situation] ?? 0) + 1;
  }

  /** Texts that differ only in the secret that signed them are one token. */
  noteToken(text, id, visit) {
    const label = `#${text.split(".")[2]}`;
    const known = [...this.tokens.values()].find((t) => t.id === id && t.label === label);
    const offeredTo = visit.tokens.find((token) => token.id === id);
    const token = known ?? { id, label, offeredTo, offeredIn: visit };
    this.tokens.set(text, token);
    return token;
  }

  note(actor, ...words) {
    this.#notes.push([this.time, actor, words]);
  }

  /** The schedule in words. Ids are random, so they are numbered as they appear. */
  describe(...lastLines) {
    const names = new Map();
    const word = (value) => (typeof value === "string" ? value : (JSON.stringify(value) ?? "none"));
    return this.#notes
      .map(([time, actor, words]) => `${time}s ${actor?.name ?? "--"} ${words.map(word).join(" ")}`)
      .concat(lastLines)
      .join("\n")
      .replace(/[\w-]{43}/g, (id) => names.get(id) ?? names.set(id, `S${names.size + 1}`).get(id));
  }
}
