// Compiled by types.test.ts, against the built package and the types of Fastify and its plugins.
import csrfProtection from "@fastify/csrf-protection";
import { Authenticator } from "@fastify/passport";
import Fastify from "fastify";
import { createSessions, type Session } from "handstamp";
import { csrfToken } from "handstamp/auth";
import { type SessionData, sessionPlugin } from "handstamp/fastify";

declare module "handstamp/fastify" {
  interface SessionData {
    visits: number;
  }
}

const sessions = createSessions<SessionData>({ secret: process.env.SESSION_SECRET });
const app = Fastify();
await app.register(sessionPlugin, { sessions, autoload: "/app" });
await app.register(new Authenticator().initialize());
await app.register(csrfProtection, { sessionPlugin: "@fastify/session" });

Fastify({ http2: true }).register(import("handstamp/fastify"), {
  sessions: createSessions({ secret: "" }),
  passportUserId: (user: { email: string }) => user.email,
});
// @ts-expect-error: the manager is missing
app.register(sessionPlugin, { autoload: true });
// @ts-expect-error: the manager takes the secret
app.register(sessionPlugin, { sessions, secret: "" });

app.get("/", async (request) => {
  request.session.update("visits", (n = 0) => n + 1);
  request.session.regenerate(["visits"]);
  // @ts-expect-error: not a key
  request.session.get("visit");
  // @ts-expect-error: not a number
  request.session.set("visits", "1");
  // @ts-expect-error: it cannot be replaced
  request.session = await request.loadSession();

  const session: Session<SessionData> = await request.loadSession({ fresh: true });
  return [session.get("visits")?.toFixed(), csrfToken(request.session)];
});
