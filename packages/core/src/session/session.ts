import { SessionError } from "../api/errors.ts";
import type { Flash, LoginOptions, Session } from "../api/session.ts";
import type { Engine } from "../backend/backend.ts";
import type { RequestContext } from "../backend/context.ts";
import { checkLogin } from "../backend/records.ts";
import { checkText } from "../check/arguments.ts";
import { deriveSecret } from "../crypto/identity.ts";
import { UnitOfWork } from "./unit-of-work.ts";
import { decode } from "./working-copy.ts";

/** A request's session, and the unit of work behind it. */
export interface Loaded {
  session: Session;
  work: UnitOfWork;
}

export async function loadSession(engine: Engine, context: RequestContext): Promise<Loaded> {
  const found = await engine.backend.load(context);
  const decoded = found.session && (await decode(engine, found.session));
  const work = new UnitOfWork(engine, context, found, decoded);
  const session = new RequestSession(work);
  if (engine.settings.verify) await work.verify(session);
  return { session, work };
}

/** All its state is private, so a session that is logged or serialized shows nothing. */
class RequestSession implements Session {
  readonly #work: UnitOfWork;

  constructor(work: UnitOfWork) {
    this.#work = work;
  }

  get id() {
    return this.#work.current.identity.id;
  }

  get isNew() {
    return this.#work.current.isNew;
  }

  get userId() {
    return this.#work.current.record.userId;
  }

  get scopes() {
    return Object.freeze(this.#work.current.record.scopes);
  }

  get createdAt() {
    return new Date(this.#work.current.record.createdAt);
  }

  get expiresAt() {
    return new Date(this.#work.current.expiresAt);
  }

  get data() {
    return this.#work.current.draft.data;
  }

  get(key: string): unknown {
    return this.#work.current.draft.get(key);
  }

  has(key: string) {
    return this.#work.current.draft.has(key);
  }

  deriveSecret(purpose: string) {
    checkText("purpose", purpose);
    const { current } = this.#work;
    if (!current.saved) this.#work.forChange().persist();
    return deriveSecret(current.identity, purpose);
  }

  set(key: string, value: unknown) {
    this.#draftFor(key).set(key, value);
  }

  delete(key: string) {
    this.set(key, undefined);
  }

  update(key: string, change: (current: unknown) => unknown) {
    this.#draftFor(key).update(key, change);
  }

  flash(key: string, value: unknown) {
    this.#draftFor(key).flash(key, value);
  }

  take<Name extends string>(key: Name) {
    type Taken = Flash<Record<string, unknown>, Name>;
    if (this.#work.current.draft.hasFlash(key)) return this.#draftFor(key).takeFlash(key) as Taken;
    const value = this.get(key);
    if (value !== undefined) this.delete(key);
    return value as Taken;
  }

  regenerate(callback?: unknown) {
    refuseCallback(callback);
    this.#work.forChange(true).regenerate();
  }

  login(userId: string, options: LoginOptions = {}) {
    this.#work.forChange(true).login(checkLogin(userId, options));
  }

  destroy(callback?: unknown) {
    this.#work.destroy();
    refuseCallback(callback);
  }

  save(callback?: unknown) {
    refuseCallback(callback);
    return this.#work.save();
  }

  reload(callback?: unknown) {
    refuseCallback(callback);
    return this.#work.reload(this);
  }

  #draftFor(key: string) {
    if (typeof key !== "string")
      throw new SessionError("INVALID_ARGUMENT", "A key must be a string.");
    return this.#work.forChange().draft;
  }
}

/** Code written for express-session would wait for ever. */
function refuseCallback(callback: unknown): void {
  if (typeof callback !== "function") return;
  throw new SessionError(
    "INVALID_ARGUMENT",
    "A session takes no callbacks. Go on at once: changes are saved before the response leaves.",
  );
}
