export { type HandleOptions, type SessionLocals, sessionHandle } from "./handle.ts";
