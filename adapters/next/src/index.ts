export { type NextSessions, nextSessions } from "./next-sessions.ts";
export type { RouteContext } from "./route.ts";
