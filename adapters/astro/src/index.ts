export { type MiddlewareOptions, type SessionLocals, sessionMiddleware } from "./middleware.ts";
