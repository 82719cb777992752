import { requireUser } from "handstamp/auth";
import { createSessions, durableObjectStore } from "handstamp/cloudflare";
import { sessionMiddleware } from "handstamp/hono";
import { Hono } from "hono";

export { SessionObject } from "handstamp/cloudflare";

let managersMade = 0;
let skew = 0;

const sessions = createSessions((env) => {
  managersMade++;
  return {
    secret: env.SESSION_SECRET,
    store: durableObjectStore(env.SESSIONS),
    rotation: false,
    storeTimeout: "60s",
    now: () => Date.now() + skew,
  };
});

const app = new Hono();
app.onError((error, c) => c.text(`${error.code}: ${error.message}`, 500));

// These come before the middleware, and so are in no wrapped handler.
app.get("/managers", (c) => c.json(managersMade));
app.get("/list", async (c) => c.json(await sessions.list("ada")));
app.get("/room", (c) => c.env.ROOM.getByName("one").fetch(c.req.raw));
app.get("/guarded", (c) => guarded(c.req.raw, c.env, c.executionCtx));
app.get("/later", (c) => {
  skew += 7_200_000;
  return c.json(Date.now() + skew);
});

app.use(sessionMiddleware(sessions));
app.get("/login", (c) => {
  c.var.session.login("ada");
  return c.text(c.var.session.id);
});
app.get("/user", (c) => c.json(c.var.session.userId ?? null));
app.get("/revoke", async (c) => c.json(await sessions.revokeAll("ada")));

const guarded = requireUser(sessions, (_request, { userId }) => Response.json(userId));

export class Room {
  async fetch(request) {
    const session = await sessions.peek(request);
    return Response.json([session?.userId, await sessions.isLive(session.id)]);
  }
}

export default {
  fetch: app.fetch,
  scheduled: () => sessions.revokeAll("ada"),
};
