import type { SessionRecord } from "../codec/record.ts";
import type { Identity } from "../crypto/identity.ts";
import type { BoundTransport, IssuedToken } from "../http/transport.ts";
import type { Settings } from "../options/settings.ts";
import type { RequestContext } from "./context.ts";

/** What a backend found for a request. */
export interface Lookup<Session extends Saved = Saved> {
  session?: Session | undefined;
  /** The session has only just been given a new token, which a new session would overwrite. */
  hasMoved?: boolean;
  /** The transport to answer through, if there is more to tell the client than its token. */
  transport?: BoundTransport;
}

/** A saved session, as one request last saw it. */
export interface Saved extends Identity {
  record: SessionRecord;
  /** This request saved it, so the client must hear of it even if the handler goes on to fail. */
  written?: boolean;
  /** It came from a cache, and may be out of date. */
  cached?: boolean;
}

/** A write that can be tried again, on a newer record, without being applied twice. */
export interface Write {
  /** Unique to this write. */
  version: string;
  /** Builds the record to save from the newest one. */
  revise(record: SessionRecord): Promise<SessionRecord>;
}

/**
 * Where sessions live: in a store, or sealed in the token itself. Each method is handed only what
 * the same backend returned. `undefined` means that there is no such session, or no longer.
 */
export interface Backend<Session extends Saved = Saved> {
  /** Whether a write can still be saved once the response has left. */
  readonly savesLate: boolean;
  /** The request headers that `load` reads besides the transport's. */
  readonly vary?: readonly string[];

  load(context: RequestContext): Promise<Lookup<Session>>;
  reload(context: RequestContext, session: Session): Promise<Session | undefined>;

  create(
    context: RequestContext,
    to: Identity,
    record: SessionRecord,
    version: string,
  ): Promise<Session>;
  update(context: RequestContext, session: Session, write: Write): Promise<Session | undefined>;
  /** Saves it under a new identity. A login goes ahead even if the session has ended meanwhile. */
  move(
    context: RequestContext,
    session: Session,
    to: Identity,
    write: Write,
    isLogin: boolean,
  ): Promise<Session | undefined>;
  /** Ends these sessions, and any other that the request holds a token for. */
  end(context: RequestContext, sessions: readonly Session[]): Promise<void>;

  /** Whether `finish` is called for. It goes by the arrival, so asking twice gives one answer. */
  isDue(context: RequestContext, session: Session): boolean;
  /**
   * Renews the session if that is due, and returns the token to send, if any. `isCurrent`
   * tells that the session was written a moment ago. A store's failure is only an event here.
   */
  finish(
    context: RequestContext,
    session: Session,
    isCurrent: boolean,
  ): Promise<IssuedToken | undefined>;
}

/** What all the requests of one `createSessions` share. */
export interface Engine {
  settings: Settings;
  backend: Backend;
  /** The ids of regenerations that are not saved yet, each with the id that is still stored. */
  formerIds: Map<string, string>;
}
