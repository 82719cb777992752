import { createSessions, denoKvStore } from "handstamp/deno";
import { createHandler, optionsFor } from "./app.js";

const env = Deno.env.toObject();
const sessions = createSessions(optionsFor(env, denoKvStore(await Deno.openKv(":memory:"))));
const handler = sessions.wrapHandler(createHandler(sessions));
Deno.serve({ hostname: "127.0.0.1", port: Number(env.PORT) }, handler);
