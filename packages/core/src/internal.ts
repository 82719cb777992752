// Shared with this project's stores, auth, device and migrate packages, which are released in step
// with core. None of it is public API: `handstamp` does not export it, and adapters do not use it.

export type { Backend, Lookup, Saved } from "./backend/backend.ts";
export { createContext, type RequestContext, withCookie } from "./backend/context.ts";
export {
  checkKeys,
  checkText,
  checkType,
  hasMethods,
  invalidOption,
  isTextList,
} from "./check/arguments.ts";
export { parsePositiveDuration } from "./check/duration.ts";
export { warnOnce } from "./check/warn.ts";
export type { SessionRecord } from "./codec/record.ts";
export { fromBase64url, toBase64, toBase64url } from "./crypto/base64url.ts";
export { Keys } from "./crypto/keys.ts";
export { randomBytes } from "./crypto/random.ts";
export { isSameSecret } from "./crypto/token.ts";
export { restrictCaching } from "./http/caching.ts";
export type { CookieSettings } from "./http/cookie.ts";
export { type BoundTransport, overriding } from "./http/transport.ts";
export { checkStore, resolveStoreTimeout, type Settings } from "./options/settings.ts";
export { provisionalOf } from "./provisional/provisional-cookie.ts";
export { requestOf } from "./session/session.ts";
export { guardStore, isOutage } from "./store/guard.ts";
export { resolvePrefix } from "./store/prefix.ts";
export { backOff, newVersion } from "./store/versions.ts";
export type { BindingSeam } from "./stored/binding.ts";
export { Records } from "./stored/records.ts";
export { updateRecord } from "./stored/write-queue.ts";
