export {
  type ReactRouterOptions,
  type ReactRouterSessions,
  reactRouterSessions,
} from "./react-router-sessions.ts";
