import type { Store } from "@handstamp/core";
import { backOff, newVersion } from "@handstamp/core/internal";

// An entry lists attempts by id, where a counter would only number them. A client that loses a
// reply sends its write again, and ids make that harmless: nothing is added twice, and nothing is
// removed that came later.

/** One attempt: its id, when it stops counting, and a label of the caller's. */
export type Mark = [id: string, until: number, label: string];

export interface Reading {
  /** Those that still count, the first to lapse first. */
  marks: Mark[];
  version: string | undefined;
}

export interface Rule {
  limit: number;
  window: number;
}

type Entries = Pick<Store, "get" | "put">;

const FORMAT = "a1";

/** The recent attempts of one account or one client. */
export class Tally {
  readonly #store: Entries;
  readonly #key: string;
  readonly #rule: Rule;
  readonly #now: () => number;

  constructor(store: Entries, key: string, rule: Rule, now: () => number) {
    this.#store = store;
    this.#key = key;
    this.#rule = rule;
    this.#now = now;
  }

  async read(): Promise<Reading> {
    const entry = await this.#store.get(this.#key);
    const time = this.#now();
    const marks = decode(entry?.value ?? "").filter(([, until]) => until > time);
    return { marks: marks.sort((one, other) => one[1] - other[1]), version: entry?.version };
  }

  /** Whole seconds until there is room for another attempt. 0: there is room now. */
  waitOf({ marks }: Reading): number {
    const blocking = marks.at(-this.#rule.limit);
    return blocking ? this.#secondsUntil(blocking[1]) : 0;
  }

  /** Counts an attempt if there is room. Either way, tells what else was there. */
  async add(id: string, label: string, first: Reading): Promise<Reading & { wait: number }> {
    for (let reading = first, tries = 1; ; reading = await this.read(), tries++) {
      const position = reading.marks.findIndex(([other]) => other === id);
      if (position >= 0) return { ...reading, marks: reading.marks.slice(0, position), wait: 0 };

      const wait = this.waitOf(reading);
      const mark: Mark = [id, this.#now() + this.#rule.window, label];
      if (wait > 0 || (await this.#write([...reading.marks, mark], reading))) {
        return { ...reading, wait };
      }
      await backOff(tries);
    }
  }

  async remove(ids: readonly string[]): Promise<void> {
    for (let tries = 1; ; tries++) {
      const reading = await this.read();
      const kept = reading.marks.filter(([id]) => !ids.includes(id));
      if (kept.length === reading.marks.length || (await this.#write(kept, reading))) return;
      await backOff(tries);
    }
  }

  /** An empty list is written too, and left to expire: some stores remember a deletion for long. */
  #write(marks: Mark[], { version: expected }: Reading): Promise<boolean> {
    const entry = { value: FORMAT + JSON.stringify(marks), version: newVersion() };
    const ttl = this.#secondsUntil(Math.max(...marks.map(([, until]) => until)));
    return this.#store.put(this.#key, entry, { expected, ttl });
  }

  #secondsUntil(time: number): number {
    return Math.max(1, Math.ceil((time - this.#now()) / 1000));
  }
}

/** A damaged entry counts as empty, and the next attempt replaces it. */
function decode(value: string): Mark[] {
  try {
    const marks: unknown[] = value.startsWith(FORMAT) ? JSON.parse(value.slice(FORMAT.length)) : [];
    return marks.filter(
      (mark): mark is Mark => Array.isArray(mark) && Number.isSafeInteger(mark[1]),
    );
  } catch {
    return [];
  }
}
