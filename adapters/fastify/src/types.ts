import type { LoadOptions, Session } from "@handstamp/core";

/**
 * Add your keys to this to type `request.session`:
 *
 * ```ts
 * declare module "handstamp/fastify" {
 *   interface SessionData { visits: number }
 * }
 * ```
 */
// biome-ignore lint/suspicious/noEmptyInterface: it is there to be augmented
export interface SessionData {}

type DeclaredData = keyof SessionData extends never ? Record<string, unknown> : SessionData;

/** A session, with the form of `regenerate` that Fastify's plugins call. */
export interface FastifySession<Data extends object = DeclaredData> extends Session<Data> {
  /** Gives the session a new id and token. Given `keep`, it drops all but the values of those keys. */
  regenerate(keep?: readonly (keyof Data & string)[]): void;
}

/** What the plugin adds to a request. */
export interface SessionRequest<Data extends object = DeclaredData> {
  /** Throws `SESSION_NOT_LOADED` on a path that `autoload` leaves out, until `loadSession`. */
  readonly session: FastifySession<Data>;
  loadSession(options?: LoadOptions): Promise<FastifySession<Data>>;
}

// biome-ignore lint/suspicious/noTsIgnore: Fastify may or may not be installed where this is built
// @ts-ignore
declare module "fastify" {
  interface FastifyRequest extends SessionRequest {}
}
