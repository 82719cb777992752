export {
  type SessionPluginOptions,
  sessionPlugin,
  sessionPlugin as default,
} from "./plugin.ts";
export type { FastifySession, SessionData, SessionRequest } from "./types.ts";
