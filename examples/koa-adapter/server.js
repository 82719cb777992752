import { createSessions, memoryStore } from "handstamp";
import Koa from "koa";
import { sessionMiddleware } from "./adapter.js";

const sessions = createSessions({ secret: process.env.SESSION_SECRET, store: memoryStore() });

const app = new Koa();
app.use(sessionMiddleware(sessions));
app.use(async (ctx) => {
  const session = await ctx.loadSession();
  session.update("visits", (n = 0) => n + 1);
  ctx.body = { visits: session.get("visits") };
});

app.listen(process.env.PORT ?? 3000, "127.0.0.1");
