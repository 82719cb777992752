import { createSessions, durableObjectStore } from "handstamp/cloudflare";
import { createHandler, optionsFor } from "./app.js";

export { SessionObject } from "handstamp/cloudflare";

const sessions = createSessions((env) => optionsFor(env, durableObjectStore(env.SESSIONS)));

export default { fetch: sessions.wrapHandler(createHandler(sessions)) };
