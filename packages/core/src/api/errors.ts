/** Why a {@link SessionError} was thrown. Codes are stable; messages are not. */
export type SessionErrorCode =
  | "INVALID_OPTION"
  | "INVALID_ARGUMENT"
  | "INVALID_DATA"
  | "LOCK_LOST"
  | "LOCK_TIMEOUT"
  | "NOT_SERIALIZABLE"
  | "OUTSIDE_HANDLER"
  | "SESSION_COMMITTED"
  | "SESSION_ENDED"
  | "SESSION_NOT_LOADED"
  | "SESSION_READ_ONLY"
  | "SESSION_TOO_LARGE"
  | "STORE_CONFLICT"
  | "STORE_UNAVAILABLE"
  | "UNSUPPORTED";

/** Every error that Handstamp throws. It never holds a secret, a token or session data. */
export class SessionError extends Error {
  override readonly name: string = "SessionError";
  readonly code: SessionErrorCode;

  constructor(code: SessionErrorCode, message: string, options?: { cause?: unknown }) {
    super(message, options);
    this.code = code;
  }
}
