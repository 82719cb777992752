import { createServer } from "node:http";
import { createSessions, memoryStore } from "handstamp";
import { toNodeHandler } from "handstamp/node";
import { redisStore } from "handstamp/stores/redis";
import * as oidc from "openid-client";
import { createClient } from "redis";
import { createApp } from "./app.js";

const { PORT = 3000, ORIGIN = `http://localhost:${PORT}`, REDIS_URL, SESSION_SECRET } = process.env;

// With no ISSUER, a provider for trying the example out starts in this process.
const { ISSUER, CLIENT_ID, CLIENT_SECRET } = process.env.ISSUER
  ? process.env
  : await import("./local-provider.js").then(({ startProvider }) => startProvider(ORIGIN));

const issuer = new URL(ISSUER);
const provider = await oidc.discovery(issuer, CLIENT_ID, CLIENT_SECRET, undefined, {
  // Seconds. A refresh must be over well within the 30 that `exclusive` gives it.
  timeout: 10,
  execute: issuer.hostname === "127.0.0.1" ? [oidc.allowInsecureRequests] : [],
});

const store = REDIS_URL
  ? redisStore(await createClient({ url: REDIS_URL }).on("error", console.error).connect())
  : memoryStore();
const sessions = createSessions({ secret: SESSION_SECRET, store });

const app = createApp({ sessions, provider, origin: ORIGIN });
createServer(toNodeHandler(app)).listen(PORT, "127.0.0.1", () => console.log(`Open ${ORIGIN}`));
