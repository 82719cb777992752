import session from "./index.cjs";

export default session;
export type {
  CookieOptions,
  HandstampOptions,
  Middleware,
  SessionData,
  SessionOptions,
} from "./index.cjs";
export { Cookie, MemoryStore, Session, Store } from "./index.cjs";
