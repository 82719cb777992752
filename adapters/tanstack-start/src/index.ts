export {
  type TanStackStartOptions,
  type TanStackStartSessions,
  tanstackStartSessions,
} from "./tanstack-start-sessions.ts";
