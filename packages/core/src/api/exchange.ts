import type { HeaderWriter } from "./http.ts";
import type { Session } from "./session.ts";

/**
 * One request and its response, for adapter authors. Send `answer` if there is one. Otherwise run
 * the handler, and before the first byte leaves call one of `commit`, `commitHeaders` and `abort`.
 */
export interface Exchange<Data extends object = Record<string, unknown>> {
  /** The 403 to send in place of running the handler, if the request is a cross-origin write. */
  readonly refusal: Response | undefined;
  /**
   * The response to send in place of running the handler: the `refusal`, or the answer of one of
   * our own endpoints, such as those of the `binding` option. It needs no commit.
   */
  readonly answer: Promise<Response> | undefined;
  /** The session, once `load` has finished. */
  readonly session: Session<Data> | undefined;
  /**
   * `false` if nothing is to be saved, as after most reads. `commitHeaders` is then done by the time
   * it returns, so an adapter that cannot easily hold a response back need not.
   */
  readonly mustWait: boolean;

  /** Loads the session on the first call, and gives the same object after. */
  load(options?: LoadOptions): Promise<Session<Data>>;
  /**
   * Saves the session, or on a 5xx drops its changes, and returns the response to send: this one
   * or a copy. If it throws, send an error instead. A second commit throws `SESSION_COMMITTED`.
   */
  commit(response: Response): Promise<Response>;
  /** The same, for a response that is not a `Response`. If it throws, `headers` is untouched. */
  commitHeaders(status: number, headers: HeaderWriter): Promise<void>;
  /**
   * A commit for where no header can be sent: drops the changes and renews the session. If only a
   * new token can do that, as when it is sealed, the result is `false` and the exchange stays open.
   */
  renew(): Promise<boolean>;
  /**
   * Has the commit send the token again, with a new `Max-Age`, unless that could undo a rotation, a
   * login or a logout. The session must have been loaded.
   */
  resend(): void;
  /** For a handler that threw: drops its changes, but carries out a `destroy`. Never throws. */
  abort(): Promise<void>;
}

export interface OpenOptions {
  /** Keeps the runtime alive for work that need not delay the response, such as a renewal. */
  waitUntil?: ((work: Promise<unknown>) => void) | undefined;
}

export interface LoadOptions {
  /** Reads the store even if the `cache` option has a snapshot at hand. */
  fresh?: boolean | undefined;
}
