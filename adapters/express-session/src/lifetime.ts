import type { Duration } from "@handstamp/core";
import type { Settings } from "./options.ts";

export const HOUR = 3_600_000;
export const DAY = 24 * HOUR;

/** Browsers keep no cookie longer than this, and core no idle session. */
export const LONGEST_LIFE = 400 * DAY;

/**
 * The manager's lifetime options. A connect store ends a session that has no `maxAge` by its own
 * `ttl`, and is renewed by `touch`. One of our stores is renewed by each request, as that would be.
 */
export function lifetimeOptions({ native, nativeStore }: Settings) {
  return {
    idleTimeout: native.idleTimeout ?? (nativeStore ? "7d" : false),
    absoluteTimeout: native.absoluteTimeout ?? false,
    renewEvery: native.renewEvery ?? (nativeStore && !native.cache ? 0 : undefined),
  } as const;
}

/** The idle timeout of a session whose cookie has this `originalMaxAge`. */
export function idleTimeoutFor(settings: Settings, maxAge: unknown): Duration | false {
  const { idleTimeout, renewEvery } = lifetimeOptions(settings);
  if (typeof maxAge !== "number" || !Number.isFinite(maxAge)) return idleTimeout;
  // Core notes a read only after a tenth of the timeout, or an hour, and must not end one early.
  const margin = renewEvery === undefined ? Math.min(maxAge / 9, HOUR) : 0;
  return `${Math.ceil(Math.min(maxAge + margin, LONGEST_LIFE))}ms`;
}
