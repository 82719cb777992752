export { type H3Sessions, h3Sessions } from "./sessions.ts";
