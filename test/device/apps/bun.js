import { memoryStore } from "handstamp";
import { createSessions } from "handstamp/bun";
import { createHandler, optionsFor } from "./app.js";

const sessions = createSessions(optionsFor(process.env, memoryStore()));
const handler = createHandler(sessions);

// No route of the app's own leads to the endpoints, and it has no `fetch`.
const routes = sessions.wrapRoutes({ "/": handler, "/:action": handler });
Bun.serve({ hostname: "127.0.0.1", port: process.env.PORT, routes });
