/** The methods of an unstorage `Storage` that are called. */
export interface StorageLike {
  getItem(key: string): Promise<unknown>;
  setItem(key: string, value: string, options: { ttl: number }): Promise<unknown>;
  removeItem(key: string): Promise<unknown>;
  getKeys(base: string): Promise<string[]>;
}

/** Every item says when it expires, because many drivers ignore `ttl`. */
export interface Item {
  until: number;
}

/** Keeps unstorage from parsing the item, which it would do to anything that looks like JSON. */
const FORMAT = "h1:";

/** Two processes that write one file at once can leave the longer item's tail after this. */
const END = "\n";

/** The pauses, in milliseconds, before an item that is cut off is read again. */
const PAUSES = [5, 15, 40, 90, 150, 300];

/** `"cut-off"`: the start of one of our items. `"foreign"`: anything else that is not one. */
export type Unreadable = "cut-off" | "foreign";

/** Reads and writes JSON items through unstorage, around the habits of its drivers. */
export class Items {
  readonly #storage: StorageLike;
  readonly #now: () => number;

  constructor(storage: StorageLike, now: () => number) {
    this.#storage = storage;
    this.#now = now;
  }

  /** The item, unless it is missing or has expired. */
  async get<Shape extends Item>(name: string): Promise<Shape | Unreadable | undefined> {
    const item = await this.#read<Shape>(name);
    return typeof item === "object" && item.until <= this.#now() ? undefined : item;
  }

  async set(name: string, item: Item): Promise<void> {
    const ttl = Math.max(1, Math.ceil((item.until - this.#now()) / 1000));
    // Vercel Blob refuses a second write to a name unless it is allowed. Other drivers ignore that.
    const options = { ttl, allowOverwrite: true };
    await this.#storage.setItem(name, FORMAT + JSON.stringify(item) + END, options);
  }

  async remove(name: string): Promise<void> {
    await this.#storage.removeItem(name);
  }

  /** Removes an item that has expired, or, if asked to, one that a crash has left cut off. */
  async removeIfDead(name: string, { cutOff }: { cutOff: boolean }): Promise<boolean> {
    const item = await this.#read(name);
    const isDead =
      typeof item === "object" ? item.until <= this.#now() : cutOff && item === "cut-off";
    if (isDead) await this.remove(name);
    return isDead;
  }

  namesUnder(base: string): Promise<string[]> {
    return this.#storage.getKeys(base);
  }

  /** The fs driver writes in place, so another process's item may be only half there at first. */
  async #read<Shape extends Item>(name: string): Promise<Shape | Unreadable | undefined> {
    for (let attempt = 0; ; attempt++) {
      const raw = await this.#storage.getItem(name);
      if (raw === null || raw === undefined) return undefined;
      // The fs driver returns its errors.
      if (raw instanceof Error) throw raw;

      const item = parse(raw) as Shape | Unreadable;
      if (item !== "cut-off" || attempt === PAUSES.length) return item;
      await new Promise((resolve) => setTimeout(resolve, PAUSES[attempt]));
    }
  }
}

function parse(raw: unknown): Item | Unreadable {
  if (typeof raw !== "string" || !FORMAT.startsWith(raw.slice(0, FORMAT.length))) return "foreign";
  try {
    const [json = ""] = raw.slice(FORMAT.length).split(END, 1);
    const item = JSON.parse(json);
    return typeof item?.until === "number" ? item : "foreign";
  } catch {
    return "cut-off";
  }
}
