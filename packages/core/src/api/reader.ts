import type { RequestHead } from "./http.ts";

/** Recognises the sessions of another library, for the `adopt` option. */
export interface SessionReader<Data extends object = Record<string, unknown>> {
  /**
   * The request's old session, or `undefined` if it has none that is authentic and unexpired.
   * Called only for requests that have no session of ours.
   */
  read(
    request: RequestHead,
    context: ReaderContext,
  ): OldSession<Data> | undefined | Promise<OldSession<Data> | undefined>;

  /**
   * The old library's cookies that the request carries, authentic or not. One that is left beside a
   * session of ours is cleared when our cookie next changes, or it would be adopted after a logout.
   * Called at each load of a session, so it should do no more than look at the header.
   */
  cookiesIn?(request: RequestHead): readonly OldCookie[];
}

export interface ReaderContext {
  /** Milliseconds since the epoch, by the `now` option. */
  now: number;
  /** Runs a call to the old store under `storeTimeout`. A failure is `STORE_UNAVAILABLE`. */
  callStore<Result>(call: () => Promise<Result>): Promise<Result>;
}

export interface OldSession<Data extends object = Record<string, unknown>> {
  /**
   * Tells this old session from all others, and is the same for every spelling of its cookie that
   * the reader accepts. Only its hash is stored.
   */
  id: string;
  data: Partial<Data>;
  userId?: string | undefined;
  scopes?: readonly string[] | undefined;
  /** `false` keeps it a browser-session cookie. */
  remember?: boolean | undefined;
  /** From then on it is not adopted. Its adoption is remembered that long, or for 400 days. */
  expiresAt?: Date | undefined;
  /** The cookies to clear. */
  cookies: readonly OldCookie[];
}

export interface OldCookie {
  name: string;
  /** Default: `/`. */
  path?: string | undefined;
  domain?: string | undefined;
  partitioned?: boolean | undefined;
}
