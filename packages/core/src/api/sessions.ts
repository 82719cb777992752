import type { Exchange, LoadOptions, OpenOptions } from "./exchange.ts";
import type { HeaderReader, RequestHead } from "./http.ts";
import type { Paths } from "./options.ts";
import type { ReadonlySession, Session } from "./session.ts";

/** A session manager. Its methods need no `this`, so they can be passed around. */
export interface Sessions<Data extends object = Record<string, unknown>> {
  /** How tokens travel, for describing an API. A `cookie` function leaves the name unknown. */
  readonly transport: {
    readonly kind: "cookie" | "header" | "both" | "custom";
    readonly cookieName: string | undefined;
  };
  /** Whether there is a `store`. Without one, sessions are sealed in their tokens. */
  readonly isStored: boolean;

  /**
   * Gives a handler sessions: refuses cross-origin writes, runs it, saves its changes and amends
   * its response. Further arguments are passed on.
   */
  wrapHandler<Incoming extends Request, Args extends unknown[], Result>(
    handler: (request: Incoming, ...args: Args) => Result,
    options?: WrapOptions<Args>,
  ): (request: Incoming, ...args: Args) => Promise<Awaited<Result> | Response>;

  /** The session of a request that is being handled. It is loaded on the first call. */
  get(request: RequestHead, options?: LoadOptions): Promise<Session<Data>>;

  /** Begins an exchange, for adapter authors. From then on `get` knows this request object. */
  open(request: RequestHead, options?: OpenOptions): Exchange<Data>;

  /** Lets `copy` stand for `request`, which is being handled. For adapters whose framework copies. */
  alias(copy: RequestHead, request: RequestHead): void;

  /** The session of any request, or `undefined` if it has none. Writes and renews nothing. */
  peek(
    request: RequestHead | HeaderReader,
    options?: LoadOptions,
  ): Promise<ReadonlySession<Data> | undefined>;

  /** Whether the session of this id still lives. For sockets, which outlast their tokens. */
  isLive(id: string): Promise<boolean>;

  /** The live session of this id, read-only and without `verify`. It has no `deriveSecret`. */
  inspect(id: string): Promise<ReadonlySession<Data> | undefined>;

  /** A user's live sessions, the most recently used first. */
  list(userId: string): Promise<SessionInfo[]>;

  /**
   * Ends a session, and tells whether there was one. For an id that a user has sent, give their
   * `userId` too: then it ends only a session of theirs.
   */
  revoke(id: string, options?: { userId?: string }): Promise<boolean>;

  /**
   * Ends all of a user's sessions but those whose ids are in `except`, and counts them. If one of
   * those is being regenerated, that is saved first, so that its earlier token ends too.
   */
  revokeAll(
    userId: string,
    options?: { except?: string | readonly string[] | undefined },
  ): Promise<number>;
}

export interface WrapOptions<Args extends unknown[] = unknown[]> {
  /** Loads, and so renews, the session of these paths whether or not the handler asks for it. */
  autoload?: boolean | Paths | undefined;
  /** Lets renewals run after the response. It is given the handler's further arguments too. */
  waitUntil?: ((work: Promise<unknown>, ...args: Args) => void) | undefined;
}

/** One of a user's sessions, as a list of signed-in devices shows it. */
export interface SessionInfo {
  id: string;
  createdAt: Date;
  /** Behind by up to `renewEvery`. */
  lastSeenAt: Date;
  expiresAt: Date;
  /** As the client sent it at login, cut to 256 characters. Escape it like any user's text. */
  userAgent: string | undefined;
  authenticatedAt: Date | undefined;
  /** As given to `login` or `setLifetime`. */
  remember: boolean | undefined;
  meta: Record<string, unknown> | undefined;
  isBound: boolean;
}
