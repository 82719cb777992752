import type { Engine, Lookup, Saved } from "../backend/backend.ts";
import type { RequestContext } from "../backend/context.ts";
import { unlessInvalid } from "../backend/failures.ts";
import { blankRecord, type Login } from "../backend/records.ts";
import type { Decoded } from "../codec/contents.ts";
import type { SessionRecord } from "../codec/record.ts";
import { type Identity, newIdentity } from "../crypto/identity.ts";
import { expiryOf, isRenewalDue } from "../lifetime/expiry.ts";
import { restartRotation } from "../lifetime/rotation.ts";
import { isOutage } from "../store/guard.ts";
import { newVersion } from "../store/versions.ts";
import { type Batch, Draft, replay } from "./draft.ts";

/**
 * - `new`: nothing is saved yet.
 * - `active`: it is saved, and was alive when this request last looked.
 * - `ended`: another request, or the clock, has ended it. Only a login can go on from here.
 */
type Status = "new" | "active" | "ended";

/** A change to the record itself. Like a change to a value, it is replayed on the newest one. */
type Edit = (record: SessionRecord) => SessionRecord;

/** An identity that nothing is saved under yet, and the call that asked for it. */
interface NextIdentity extends Identity {
  reason: "create" | "regenerate" | "login";
}

/** All that one save is to write. It stays the same however often it is tried. */
interface Plan {
  version: string;
  batch: Batch;
  edits: readonly Edit[];
  next: NextIdentity | undefined;
}

/** One session as one request knows it: what is saved, and what is still to be saved. */
export class WorkingCopy {
  status: Status;
  saved: Saved | undefined;
  draft: Draft;
  readonly isNew: boolean;

  readonly #engine: Engine;
  readonly #context: RequestContext;
  #blank: SessionRecord | undefined;
  #edits: Edit[] = [];
  #next: NextIdentity | undefined;
  /** A save that met an outage. It may have been written, so it is tried again as it was. */
  #unconfirmed: Plan | undefined;

  constructor(engine: Engine, context: RequestContext, found: Lookup = {}, decoded?: Decoded) {
    this.#engine = engine;
    this.#context = context;
    this.saved = decoded && found.session;
    this.isNew = !this.saved;
    this.status = this.saved ? "active" : found.hasMoved ? "ended" : "new";
    this.draft = new Draft(engine.settings.codec, decoded);
  }

  get identity(): Identity {
    if (!this.saved) this.#next ??= { ...newIdentity(), reason: "create" };
    return this.#next ?? (this.saved as Saved);
  }

  /** The record with this request's edits, such as a login that is not saved yet. */
  get record(): SessionRecord {
    return applyEdits(this.#edits, this.saved?.record ?? this.#blankRecord());
  }

  /** When the session ends if this is its last request. */
  get expiresAt(): number {
    const { lifetime, now } = this.#engine.settings;
    const { arrivedAt, readOnly } = this.#context;
    const { record } = this;
    const isChanged = this.draft.hasLog || !!this.#next || this.#edits.length > 0;
    const renews = !readOnly && (isChanged || isRenewalDue(record, lifetime, arrivedAt));
    return expiryOf(renews ? { ...record, lastSeenAt: now() } : record, lifetime);
  }

  /** Whether `save` has anything to write. Throws if a change in place cannot be encoded. */
  needsSave(): boolean {
    const hasChanges = this.draft.hasChanges();
    if (this.#unconfirmed || this.#next?.reason === "login") return true;
    if (this.status === "ended") return hasChanges;
    if (this.#edits.length > 0) return true;
    return this.saved ? hasChanges || !!this.#next : hasChanges && this.draft.payload !== "";
  }

  /** Has a new session saved even if it is empty. */
  persist(): void {
    if (this.#edits.length === 0) this.#edits.push((record) => record);
  }

  regenerate(): void {
    this.#rename(this.#next?.reason === "login" ? "login" : "regenerate");
  }

  login(login: Login): void {
    const { userId } = this.record;
    if (userId !== undefined && userId !== login.userId) this.draft.clear();
    const start = { ...blankRecord(this.#context), ...login };
    this.#edits.push(() => start);
    this.#rename("login");
  }

  /** Writes what is pending, and tells whether there was anything. */
  async save(): Promise<boolean> {
    if (this.#unconfirmed) await this.#write(this.#unconfirmed);
    if (!this.needsSave()) return false;
    const next = (this.saved ? this.#next : this.identity) as NextIdentity | undefined;
    await this.#write({
      version: newVersion(),
      batch: this.draft.batch(),
      edits: [...this.#edits],
      next,
    });
    return true;
  }

  async reload(): Promise<void> {
    if (this.#unconfirmed) await this.#write(this.#unconfirmed);
    if (!this.saved) return;

    const saved = await this.#engine.backend.reload(this.#context, this.saved);
    const decoded = saved && (await decode(this.#engine, saved));
    if (!decoded) return this.#end();
    this.saved = saved;
    this.draft.rebase(decoded);
  }

  /** Tells the manager that the next identity will not be saved any more. */
  release(): void {
    if (this.#next) this.#engine.formerIds.delete(this.#next.id);
  }

  #rename(reason: NextIdentity["reason"] | undefined): void {
    this.release();
    this.#next = reason && { ...newIdentity(), reason };
    if (this.#next && this.saved) this.#engine.formerIds.set(this.#next.id, this.saved.id);
  }

  async #write(plan: Plan): Promise<void> {
    const { codec, emit } = this.#engine.settings;
    const before = this.saved;

    this.#unconfirmed = undefined;
    let saved: Saved | undefined;
    try {
      saved = await this.#send(plan);
    } catch (error) {
      if (isOutage(error)) this.#unconfirmed = plan;
      throw error;
    }

    this.draft.settle(plan.batch);
    this.#edits.splice(0, plan.edits.length);
    if (this.#next === plan.next) this.#rename(undefined);
    if (!saved) {
      emit("write-dropped", before);
      return this.#end();
    }

    this.saved = saved;
    this.status = "active";
    if (!before) emit("created", saved);
    else if (plan.next) emit("regenerated", saved, { formerId: before.id });
    const { payload } = saved.record;
    if (payload !== plan.batch.after) {
      // Other requests' writes are part of the record now. It has been saved, whatever they hold.
      this.draft.rebase((await decode(this.#engine, saved)) ?? codec.parse(payload));
    }
  }

  async #send({ version, batch, edits, next }: Plan): Promise<Saved | undefined> {
    const { backend, settings } = this.#engine;
    const revise = async (newest: SessionRecord): Promise<SessionRecord> => {
      const payload = replay(settings.codec, batch, newest.payload);
      await settings.codec.check(payload);
      const record = { ...applyEdits(edits, newest), payload };
      return next ? restartRotation(record, settings.now()) : record;
    };

    const context = this.#context;
    const write = { version, revise };
    const isLogin = next?.reason === "login";
    if (!next) return this.saved && backend.update(context, this.saved, write);
    if (this.saved) return backend.move(context, this.saved, next, write, isLogin);
    // A new session here would replace whichever the browser has been given since.
    if (this.status === "ended" && !isLogin) return undefined;
    return backend.create(context, next, await revise(this.#blankRecord()), version);
  }

  #end(): void {
    const { codec, emit } = this.#engine.settings;
    if (this.#next?.reason !== "login") {
      if (this.draft.hasLog) emit("write-dropped", this.saved);
      this.#rename(undefined);
      this.#edits = [];
      this.draft = new Draft(codec);
    }
    this.saved = undefined;
    this.status = "ended";
  }

  #blankRecord(): SessionRecord {
    this.#blank ??= blankRecord(this.#context);
    return this.#blank;
  }
}

/** A session's values, or `undefined` if the schema or the serializer refuses them. */
export function decode({ settings }: Engine, saved: Saved): Promise<Decoded | undefined> {
  return unlessInvalid(settings, settings.codec.validate(saved.record.payload), saved);
}

function applyEdits(edits: readonly Edit[], record: SessionRecord): SessionRecord {
  return edits.reduce((edited, edit) => edit(edited), record);
}
