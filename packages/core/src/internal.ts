// Shared with this project's stores, auth and migrate packages, which are released in step with
// core. None of it is public API: `handstamp` does not export it, and adapters do not use it.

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
export { fromBase64url, toBase64, toBase64url } from "./crypto/base64url.ts";
export { randomBytes } from "./crypto/random.ts";
export { isSameSecret } from "./crypto/token.ts";
export { checkStore, resolveStoreTimeout } from "./options/settings.ts";
export { requestOf } from "./session/session.ts";
export { guardStore } from "./store/guard.ts";
export { resolvePrefix } from "./store/prefix.ts";
export { backOff, newVersion } from "./store/versions.ts";
