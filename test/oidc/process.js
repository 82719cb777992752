// One process of the example, for the race in refresh.test.ts. It prints a line whenever a request
// has loaded its session. With WITHOUT_EXCLUSIVE, `exclusive` does no more than call the work.
import { createServer } from "node:http";
import { createSessions } from "handstamp";
import { toNodeHandler } from "handstamp/node";
import { redisStore } from "handstamp/stores/redis";
import * as oidc from "openid-client";
import { createClient } from "redis";
import { createApp } from "../../examples/oidc/app.js";

const { ISSUER, CLIENT_ID, CLIENT_SECRET, ORIGIN, PORT, REDIS_URL, SESSION_SECRET } = process.env;

const provider = await oidc.discovery(new URL(ISSUER), CLIENT_ID, CLIENT_SECRET, undefined, {
  execute: [oidc.allowInsecureRequests],
});
const store = redisStore(
  await createClient({ url: REDIS_URL }).on("error", console.error).connect(),
);
const sessions = createSessions({ secret: SESSION_SECRET, store, storeTimeout: "30s" });

async function get(request) {
  const session = await sessions.get(request);
  console.log(`Loaded for ${new URL(request.url).pathname}`);
  if (!process.env.WITHOUT_EXCLUSIVE) return session;
  return new Proxy(session, {
    get(_target, name) {
      if (name === "exclusive") return (_name, work) => work();
      return typeof session[name] === "function" ? session[name].bind(session) : session[name];
    },
  });
}

const app = createApp({ sessions: { ...sessions, get }, provider, origin: ORIGIN });
const server = createServer(toNodeHandler(app));
server.listen(PORT, "127.0.0.1", () => console.log(`http://127.0.0.1:${server.address().port}`));
