import { SessionError } from "../api/errors.ts";
import type { ReadonlySession } from "../api/session.ts";
import type { Engine, Lookup } from "../backend/backend.ts";
import type { RequestContext } from "../backend/context.ts";
import { reportingFailure } from "../backend/failures.ts";
import type { Decoded } from "../codec/contents.ts";
import type { BoundTransport, IssuedToken } from "../http/transport.ts";
import { WorkingCopy } from "./working-copy.ts";

/** What the client must be told: to keep a token, to forget its token, or nothing. */
export type Outcome = IssuedToken | "clear" | undefined;

/**
 * - `open`: the handler is running.
 * - `answered`: the response has left. A stored session still saves changes, in the background.
 * - `failed`: the handler threw or answered 5xx, or the commit failed. Only `destroy` still works.
 */
type Phase = "open" | "answered" | "failed";

/** All that one request does to sessions. It runs the saves one at a time, and then the commit. */
export class UnitOfWork {
  /** The session that the handler sees. `destroy` puts a new one in its place. */
  current: WorkingCopy;
  /** The transport to answer through. */
  readonly transport: BoundTransport;

  readonly #engine: Engine;
  readonly #context: RequestContext;
  #phase: Phase = "open";
  /** The sessions that the handler has destroyed, and how many of them the backend has removed. */
  readonly #destroyed: WorkingCopy[] = [];
  #removed = 0;
  #queue: Promise<unknown> | undefined;
  #lateSave: Promise<unknown> | undefined;

  constructor(engine: Engine, context: RequestContext, found: Lookup, decoded?: Decoded) {
    this.#engine = engine;
    this.#context = context;
    this.current = new WorkingCopy(engine, context, found, decoded);
    this.transport = (decoded && found.transport) ?? context.transport;
  }

  /** The working copy to change. Throws if the change could never be saved. */
  forChange(needsToken = false): WorkingCopy {
    this.#checkWritable(needsToken);
    if (this.#phase !== "open") this.#saveLate();
    return this.current;
  }

  destroy(): void {
    const isLate = this.#phase !== "open";
    if (!isLate || !this.#engine.backend.savesLate) this.#checkWritable();

    this.current.release();
    this.#destroyed.push(this.current);
    this.current = new WorkingCopy(this.#engine, this.#context);
    if (isLate) this.#saveLate();
  }

  save(): Promise<boolean> {
    return this.#enqueue(async () => {
      await this.#removeDestroyed();
      if (this.current.draft.hasChanges() || this.#phase === "open") {
        this.#checkWritable();
        await this.current.save();
      }
      return this.current.status !== "ended";
    });
  }

  reload(session: ReadonlySession): Promise<boolean> {
    return this.#enqueue(async () => {
      await this.current.reload();
      await this.verify(session);
      return this.current.status === "active";
    });
  }

  /** Runs the `verify` option, and ends the session if that says no. */
  async verify(session: ReadonlySession): Promise<void> {
    const { verify, emit } = this.#engine.settings;
    const { saved } = this.current;
    if (!verify || !saved || (await verify(session, this.#context.request))) return;

    emit("rejected", saved, { reason: "verify" });
    const canDestroy = this.#phase === "open" || this.#engine.backend.savesLate;
    if (canDestroy && !this.#context.readOnly) this.destroy();
    else this.current = new WorkingCopy(this.#engine, this.#context);
  }

  /** Nothing is to be saved or sent, as after most reads. Then `skipCommit` is all it takes. */
  isIdle(): boolean {
    const { current } = this;
    if (this.#queue || this.#destroyed.length > 0) return false;
    try {
      if (current.needsSave()) return false;
    } catch {
      // The commit will meet the same error, and knows whether it matters.
      return false;
    }
    return !current.saved || !this.#engine.backend.isDue(this.#context, current.saved);
  }

  skipCommit(hasFailed: boolean): void {
    this.#phase = hasFailed ? "failed" : "answered";
  }

  /** Saves, or if the request has failed drops, what is pending. */
  commit(hasFailed: boolean): Promise<Outcome> {
    return this.#close(hasFailed, async (current) => {
      const isCurrent = !hasFailed && (await current.save());
      const { saved } = current;
      if (saved && (saved.written || !hasFailed)) {
        const issued = await this.#engine.backend.finish(this.#context, saved, isCurrent);
        if (issued) return issued;
      }
      const { transport } = this;
      const hasToken = transport.credentials.length > 0 || transport !== this.#context.transport;
      return this.#destroyed.length > 0 && hasToken ? "clear" : undefined;
    });
  }

  /** There will be no response, so all that is left is to carry out a `destroy`. */
  abort(): Promise<void> {
    // A store's failure is an event by now, and must not hide the handler's own error.
    return this.#close(true, async () => {}).catch(() => {});
  }

  #close<Result>(hasFailed: boolean, work: (current: WorkingCopy) => Promise<Result>) {
    const { current } = this;
    return this.#enqueue(async () => {
      // The phase changes only now, so that a `save` that the handler did not await is in time.
      this.skipCommit(hasFailed);
      try {
        if (this.#removed < this.#destroyed.length) await this.#removeDestroyed();
        return await work(current);
      } catch (error) {
        this.#phase = "failed";
        throw error;
      } finally {
        current.release();
      }
    });
  }

  #checkWritable(needsToken = false): void {
    if (this.#context.readOnly) {
      throw new SessionError(
        "SESSION_READ_ONLY",
        "A session from `peek` cannot be changed. Use `sessions.get` in a wrapped handler.",
      );
    }
    const savesLate =
      this.#engine.backend.savesLate && !needsToken && this.current.status !== "new";
    if (this.#phase === "open" || (this.#phase === "answered" && savesLate)) return;
    throw new SessionError(
      "SESSION_COMMITTED",
      "The response has been sent, so this change cannot be saved. Make it before the handler returns.",
    );
  }

  /** No commit is left to save a late change, so it is saved once the caller has yielded. */
  #saveLate(): void {
    if (this.#lateSave) return;
    this.#lateSave = Promise.resolve().then(() => {
      this.#lateSave = undefined;
      return this.save();
    });
    const saving = reportingFailure(this.#engine.settings, this.current.saved, this.#lateSave);
    // What an `update` function throws on a replay has no caller left to go to.
    const work = saving.catch(() => {});
    this.#context.waitUntil?.(work);
  }

  async #removeDestroyed(): Promise<void> {
    const pending = this.#destroyed.slice(this.#removed);
    if (pending.length === 0) return;
    await this.#engine.backend.end(
      this.#context,
      pending.flatMap(({ saved }) => saved ?? []),
    );
    this.#removed += pending.length;
  }

  #enqueue<Result>(work: () => Promise<Result>): Promise<Result> {
    const result = this.#queue ? this.#queue.then(work, work) : work();
    this.#queue = result;
    return result;
  }
}
