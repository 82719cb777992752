import { once } from "node:events";
import { test } from "node:test";
import { createSessions } from "handstamp";
import { adapterConformance } from "handstamp/testing";
import Koa from "koa";
import { send, sessionMiddleware } from "./adapter.js";

const cases = adapterConformance(async (options, handler) => {
  const app = new Koa();
  app.silent = true;
  app.use(sessionMiddleware(createSessions(options)));
  app.use(async (ctx) => send(ctx, await handler(ctx.loadSession)));

  const server = app.listen(0, "127.0.0.1");
  await once(server, "listening");
  return {
    url: `http://127.0.0.1:${server.address().port}`,
    close: () => server.close().closeAllConnections(),
  };
});

for (const { name, run } of cases) test(name, run);
