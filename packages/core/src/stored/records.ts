import type { Store } from "../api/store.ts";
import {
  decodeRecord,
  encodeRecord,
  type SessionRecord,
  sizeOver,
  tooLarge,
} from "../codec/record.ts";
import { ownerOf } from "../crypto/identity.ts";
import { expiryOf, secondsUntil } from "../lifetime/expiry.ts";
import type { Settings } from "../options/settings.ts";
import { type GuardedStore, guardStore } from "../store/guard.ts";
import { extendHistory, MAX_HISTORY_LENGTH, newVersion } from "../store/versions.ts";

/** A store's value is `r1.<kind>.<history>.<body>`. */
const ENVELOPE = /^r1\.[pema]\./;
const HISTORY_START = "r1.p.".length;
const ENVELOPE_ROOM = "r1.p..".length + MAX_HISTORY_LENGTH;
const NOTE_KINDS = { moved: "m", adopted: "a" };

const DEFAULT_LIMIT = 1024 * 1024;

/** A session's record, and what it takes to write the next version of it. */
export interface Stored {
  kind: "session";
  id: string;
  record: SessionRecord;
  version: string;
  owner: string | undefined;
  history: string;
  /** It is not encrypted as the options now ask. */
  outdated: boolean;
}

/** What is left where a session has moved, or where another library's was adopted. */
export interface Note {
  kind: keyof typeof NOTE_KINDS;
  /** The time of the move, or the nonce of the adoption. */
  mark: string;
  /** The id that the session has now. Empty after a login. */
  target: string;
}

/** There is a record, and all that can be told of it is whose it is. */
export interface Unreadable {
  kind: "corrupt" | "newer-format" | "not-encrypted";
  owner: string | undefined;
}

export type Found = Stored | Note | Unreadable | { kind: "not-found" };

/** Reads and writes records in a store, one call at a time. */
export class Records {
  readonly store: GuardedStore;
  readonly settings: Settings;
  readonly #limit: number;

  constructor(store: Store, settings: Settings) {
    this.store = guardStore(store, settings.storeTimeout, (error, id) =>
      settings.emit("store-error", id ? { id } : undefined, { error }),
    );
    this.settings = settings;
    this.#limit = store.maxSize ? store.maxSize - ENVELOPE_ROOM : DEFAULT_LIMIT;
  }

  async read(id: string): Promise<Found> {
    const entry = await this.store.get(id);
    if (!entry) return { kind: "not-found" };

    const { value, version, owner } = entry;
    const historyEnd = ENVELOPE.test(value) ? value.indexOf(".", HISTORY_START) : -1;
    if (historyEnd < 0)
      return { kind: /^r(?!1\.)\d+\./.test(value) ? "newer-format" : "corrupt", owner };
    const kind = value[HISTORY_START - 2];
    const history = value.slice(HISTORY_START, historyEnd);
    const body = value.slice(historyEnd + 1);
    if (kind === NOTE_KINDS.moved || kind === NOTE_KINDS.adopted) {
      const [mark = "", target = ""] = body.split(".");
      return { kind: kind === NOTE_KINDS.moved ? "moved" : "adopted", mark, target };
    }

    const { encrypt, keys } = this.settings;
    // Otherwise whoever can write to the store could forge a record, by leaving it plain.
    if (kind === "p" && encrypt === true) return { kind: "not-encrypted", owner };
    const opened =
      kind === "p" ? { text: body, outdated: !!encrypt } : await keys.open("record", body, id);
    const record = opened && decodeRecord(opened.text);
    if (!record) return { kind: "corrupt", owner };
    return { kind: "session", id, record, version, owner, history, outdated: opened.outdated };
  }

  /** Writes over `base`, or with none, where there is nothing. `undefined` if that is not so. */
  async write(
    id: string,
    record: SessionRecord,
    version: string,
    base?: Stored,
  ): Promise<Stored | undefined> {
    const { encrypt, keys, lifetime, now } = this.settings;
    const text = this.#checkSize(encodeRecord(record));
    const body = encrypt ? this.#checkSize(await keys.seal("record", text, id)) : text;
    const history = base ? extendHistory(base.version, base.history) : "";

    // Unlike `+`, this makes one flat string, which keeps no part of the last version alive.
    const value = [encrypt ? "r1.e" : "r1.p", history, body].join(".");
    // A record never changes its user: a login makes another.
    const owner = record.userId && (base?.owner ?? ownerOf(record.userId));
    const entry = owner ? { value, version, owner } : { value, version };
    const ttl = secondsUntil(expiryOf(record, lifetime), now());
    if (!(await this.store.put(id, entry, { expected: base?.version, ttl }))) return undefined;
    return { kind: "session", id, record, version, owner, history, outdated: false };
  }

  /** Leaves a note for `ttl` seconds, on the same condition as `write`. */
  leave(id: string, note: Note, ttl: number, base?: Stored): Promise<boolean> {
    const value = `r1.${NOTE_KINDS[note.kind]}..${note.mark}.${note.target}`;
    return this.store.put(id, { value, version: newVersion() }, { expected: base?.version, ttl });
  }

  #checkSize(body: string): string {
    const size = sizeOver(this.#limit, body);
    if (size) throw tooLarge(size, this.#limit, "Keep large data elsewhere, and its key here.");
    return body;
  }
}
