import { primitives } from "#primitives";
import {
  type Codec,
  type Contents,
  type Decoded,
  joinContents,
  splitContents,
  type Values,
} from "../codec/contents.ts";

/** One step of the change log. It can be replayed on any version of the session. */
export type Change = (contents: Contents) => void;

/** The log as it stood at one moment. */
export interface Batch {
  changes: readonly Change[];
  /** The payload that the changes were made on, and the one that they make of it. */
  before: string;
  after: string;
}

/** A request's working copy of the session's values, and the log of what it did to them. */
export class Draft {
  readonly #codec: Codec;
  readonly #values: Values;
  /** The payload that the log starts from. */
  #base: string;
  /** That payload with the log applied. It is split up only when it is first needed. */
  #state: Decoded | Contents;
  #log: Change[] = [];

  /**
   * The keys that the handler could change in place, and how each encoded when we last looked. Once
   * it has been given `data` that is every key, and one that is not in here had no value.
   */
  readonly #watched = new Map<string, string | undefined>();
  #watchesAll = false;

  constructor(codec: Codec, saved = codec.parse("")) {
    this.#codec = codec;
    this.#values = saved.values;
    this.#base = saved.payload;
    this.#state = saved;
  }

  get data(): Values {
    if (!this.#watchesAll) for (const key of Object.keys(this.#values)) this.#watch(key);
    this.#watchesAll = true;
    return this.#values;
  }

  get payload(): string {
    return joinContents(this.#contents);
  }

  get(key: string): unknown {
    const value = this.#values[key];
    if (typeof value === "object" && !this.#watchesAll) this.#watch(key);
    return value;
  }

  has(key: string): boolean {
    return this.#values[key] !== undefined;
  }

  set(key: string, value: unknown): void {
    const line = this.#put(key, value);
    this.#apply(({ values }) => assign(values, key, line));
  }

  update(key: string, change: (current: unknown) => unknown): void {
    if (this.#watchesAll || this.#watched.has(key)) this.#noticeChangeTo(key);
    const before = this.#contents.values.get(key);
    const after = this.#put(key, change(this.get(key)));
    this.#apply(({ values }) => {
      const newest = values.get(key);
      const again = () => this.#encode(key, change(this.#codec.decode(newest)));
      assign(values, key, newest === before ? after : again());
    });
  }

  flash(key: string, value: unknown): void {
    const line = this.#encode(key, value, primitives.randomText(6));
    this.#apply(({ flashes }) => assign(flashes, key, line));
  }

  hasFlash(key: string): boolean {
    return this.#contents.flashes.has(key);
  }

  takeFlash(key: string): unknown {
    const line = this.#contents.flashes.get(key);
    // If another request has flashed this key again, that message is still unread.
    this.#apply(({ flashes }) => flashes.get(key) === line && flashes.delete(key));
    return this.#codec.decode(line);
  }

  clear(): void {
    for (const key of Object.keys(this.#values)) delete this.#values[key];
    this.#watched.clear();
    this.#apply(({ values, flashes }) => {
      values.clear();
      flashes.clear();
    });
  }

  /** Whether a change has been logged. One in place is logged only by `hasChanges`. */
  get hasLog(): boolean {
    return this.#log.length > 0;
  }

  /** Logs what has been changed in place, and tells whether anything is unsaved. */
  hasChanges(): boolean {
    const keys = this.#watchesAll ? Object.keys(this.#values) : [];
    for (const key of keys) if (!this.#watched.has(key)) this.#noticeChangeTo(key);
    for (const key of this.#watched.keys()) this.#noticeChangeTo(key);
    return this.hasLog;
  }

  batch(): Batch {
    return { changes: [...this.#log], before: this.#base, after: this.payload };
  }

  /** Drops a batch from the log, once it is saved. */
  settle({ changes, after }: Batch): void {
    this.#log = this.#log.slice(changes.length);
    this.#base = after;
  }

  /** Moves on to a newer saved state, with the unsaved changes on top of it. */
  rebase(saved: Decoded): void {
    this.hasChanges();
    const contents = splitContents(saved);
    const savedLines = new Map(contents.values);
    for (const change of this.#log) change(contents);
    this.#base = saved.payload;
    this.#state = contents;

    const keys = [this.#values, saved.values].flatMap(Object.keys);
    for (const key of new Set([...keys, ...contents.values.keys()])) {
      const line = contents.values.get(key);
      const value = line === savedLines.get(key) ? saved.values[key] : this.#codec.decode(line);
      // An equal value keeps its object, which the handler may be holding.
      const seen = this.#describe(key, value);
      if (seen !== this.#describe(key, this.#values[key])) this.#put(key, value, seen);
    }
  }

  get #contents(): Contents {
    if ("entries" in this.#state) this.#state = splitContents(this.#state);
    return this.#state;
  }

  #apply(change: Change): void {
    change(this.#contents);
    this.#log.push(change);
  }

  #watch(key: string): void {
    if (!this.#watched.has(key)) this.#watched.set(key, this.#describe(key, this.#values[key]));
  }

  #noticeChangeTo(key: string): void {
    const value = this.#values[key];
    if (this.#describe(key, value) !== this.#watched.get(key)) this.set(key, value);
  }

  /** Gives a key its value, or throws if that cannot be encoded. `undefined` removes it. */
  #put(key: string, value: unknown, line = this.#encode(key, value)): string | undefined {
    if (this.#watchesAll || typeof value === "object") this.#watched.set(key, line);
    else this.#watched.delete(key);
    if (value === undefined) delete this.#values[key];
    else this.#values[key] = value;
    return line;
  }

  /** For comparing. A schema may have turned what was saved into something that cannot be. */
  #describe(key: string, value: unknown): string | undefined {
    try {
      return this.#encode(key, value);
    } catch {
      return describeLoosely(value);
    }
  }

  #encode(key: string, value: unknown, stamp?: string): string | undefined {
    return value === undefined ? undefined : this.#codec.encode(key, value, stamp);
  }
}

/** The payload that a batch makes of `newest`. */
export function replay(codec: Codec, { changes, before, after }: Batch, newest: string): string {
  if (newest === before) return after;
  const contents = splitContents(codec.parse(newest));
  for (const change of changes) change(contents);
  return joinContents(contents);
}

function describeLoosely(value: unknown): string {
  try {
    return `?${JSON.stringify(value)}`;
  } catch {
    return "?";
  }
}

function assign(lines: Map<string, string>, key: string, line: string | undefined): void {
  if (line === undefined) lines.delete(key);
  else lines.set(key, line);
}
