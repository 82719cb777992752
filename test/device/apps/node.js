import { createServer } from "node:http";
import { createSessions, memoryStore } from "handstamp";
import { toNodeHandler } from "handstamp/node";
import { createHandler, optionsFor } from "./app.js";

const sessions = createSessions(optionsFor(process.env, memoryStore()));
const handler = sessions.wrapHandler(createHandler(sessions));
createServer(toNodeHandler(handler)).listen(process.env.PORT, "127.0.0.1");
