import type { Callback } from "../api/callback.ts";
import type { ConnectStore, StoredSession } from "../api/store.ts";
import { envelopeOf, OURS } from "./record.ts";

/** How many of the sessions that were last read or written are remembered. */
const REMEMBERED = 1000;

/** A call that has had no answer for this many milliseconds no longer holds up those behind it. */
const LONGEST_TURN = 30_000;

const clients = new WeakMap<ConnectStore, ConnectClient>();

/** A connect store, with promises for its callbacks and a queue for each record. */
export class ConnectClient {
  readonly store: ConnectStore;
  /** `false` between the store's `disconnect` and `connect` events. */
  isConnected = true;

  readonly #queues = new Map<string, Promise<void>>();
  readonly #recent = new Map<string, StoredSession>();
  /** The reads of each record that are under way, and that no write has overtaken. */
  readonly #reads = new Map<string, symbol>();

  /** Middlewares that share a store must share its queues too. */
  static of(store: ConnectStore): ConnectClient {
    const client = clients.get(store) ?? new ConnectClient(store);
    clients.set(store, client);
    return client;
  }

  private constructor(store: ConnectStore) {
    this.store = store;
    store.on?.("disconnect", () => (this.isConnected = false));
    store.on?.("connect", () => (this.isConnected = true));

    // After `store.set(req.sessionID, req.session)`, a record with no envelope would be no session.
    const { set } = store;
    store.set = (id, record, callback) => {
      const envelope = envelopeOf(record) ? undefined : envelopeOf(this.#recent.get(id));
      return set.call(store, id, envelope ? { ...record, [OURS]: envelope } : record, callback);
    };
  }

  async get(id: string): Promise<StoredSession | undefined> {
    const read = this.#reads.get(id) ?? Symbol();
    this.#reads.set(id, read);
    try {
      const answer = ask<StoredSession | null>((done) => this.store.get(id, done));
      const record = (await unlessMissing(answer)) ?? undefined;
      if (this.#reads.get(id) === read) this.#remember(id, record);
      return record;
    } finally {
      if (this.#reads.get(id) === read) this.#reads.delete(id);
    }
  }

  async set(id: string, record: StoredSession): Promise<void> {
    let written: StoredSession | undefined;
    try {
      // Stores write in the object that they are given.
      await ask((done) => this.store.set(id, { ...record }, done));
      written = record;
    } finally {
      this.#remember(id, written);
    }
  }

  async touch(id: string, record: StoredSession): Promise<void> {
    await unlessMissing(ask((done) => this.store.touch?.(id, { ...record }, done)));
  }

  async destroy(id: string): Promise<void> {
    const answer = ask((done) => this.store.destroy(id, done));
    await unlessMissing(answer).finally(() => this.#remember(id, undefined));
  }

  /** A record of ours as this process last saw it, if that was lately. */
  recent(id: string): StoredSession | undefined {
    return this.#recent.get(id);
  }

  /** Runs `work` once all that was queued for this record is done. */
  async inTurn<Result>(id: string, work: () => Promise<Result>): Promise<Result> {
    const earlier = this.#queues.get(id);
    let release = () => {};
    const turn = new Promise<void>((resolve) => (release = resolve));
    this.#queues.set(id, turn);
    await earlier;

    const timer = setTimeout(release, LONGEST_TURN).unref();
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      release();
      if (this.#queues.get(id) === turn) this.#queues.delete(id);
    }
  }

  #remember(id: string, record: StoredSession | undefined): void {
    this.#reads.delete(id);
    this.#recent.delete(id);
    if (record && envelopeOf(record)) this.#recent.set(id, record);
    if (this.#recent.size <= REMEMBERED) return;
    const [oldest = id] = this.#recent.keys();
    this.#recent.delete(oldest);
  }
}

/** Makes one call to a store. An async method may fail before it calls back. */
export function ask<Result = void>(call: (done: Callback<Result>) => unknown) {
  return new Promise<Result | undefined>((resolve, reject) => {
    const returned = call((error, result) => (error ? reject(error) : resolve(result)));
    if (returned instanceof Promise) returned.catch(reject);
  });
}

/** File stores say "no such session" with this code. */
function unlessMissing<Result>(answer: Promise<Result>): Promise<Result | undefined> {
  return answer.catch((error) => (error?.code === "ENOENT" ? undefined : Promise.reject(error)));
}
