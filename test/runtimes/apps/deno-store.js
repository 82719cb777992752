import { createSessions, denoKvStore } from "handstamp/deno";
import { storeApp } from "./store-app.js";

// With no path, the database is a file under DENO_DIR.
const store = denoKvStore(await Deno.openKv());
const { PORT, SESSION_SECRET } = Deno.env.toObject();
const sessions = createSessions({ secret: SESSION_SECRET, store, storeTimeout: "120s" });

Deno.serve(
  { hostname: "127.0.0.1", port: Number(PORT) },
  storeApp(sessions, () => store),
);
