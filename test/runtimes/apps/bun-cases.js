import { once } from "node:events";
import { connect } from "node:net";
import { dirname } from "node:path";
import { createSessions } from "handstamp/bun";
import { sessionMiddleware } from "handstamp/hono";
import { postgresStore } from "handstamp/stores/sql";
import { Hono } from "hono";
import { upgradeWebSocket } from "hono/bun";
import { casesOf, codeOf, same } from "./check.js";

const sessionsNamed = (name) => createSessions({ secret: crypto.randomUUID(), cookie: { name } });
const write = async (sessions, request) => (await sessions.get(request)).set("n", 1);
const cookieNames = (head) => [...head.matchAll(/^set-cookie: (\w+)/gim)].map(([, name]) => name);

export function bunCases(serve) {
  /** The head of the answer to a WebSocket handshake, which Bun's own client does not show. */
  async function handshake(
    { settled, ...options },
    key = "Sec-WebSocket-Key: dGhlIHNhbXBsZSBub25jZQ==\r\n",
  ) {
    const server = serve({ websocket: { message() {} }, ...options });
    const socket = connect(new URL(server.url).port, "127.0.0.1");
    socket.write(
      `GET /room/1 HTTP/1.1\r\nHost: a\r\nConnection: Upgrade\r\nUpgrade: websocket\r\nSec-WebSocket-Version: 13\r\n${key}\r\n`,
    );
    const head = `${(await once(socket, "data"))[0]}`;
    await settled;
    socket.destroy();
    server.close();
    return { status: Number(head.split(" ")[1]), head };
  }

  return casesOf({
    async "uses the built, native primitives"() {
      const built = Bun.resolveSync("handstamp", import.meta.dir);
      same(Bun.resolveSync("#primitives", dirname(built)), built.replace("index.js", "native.js"));
    },

    async "wraps handlers and tables of methods, and leaves other routes alone"() {
      const sessions = sessionsNamed("s");
      async function handler(request) {
        await write(sessions, request);
        request.cookies.set("own", "1");
        return new Response(request.params.id);
      }
      const routes = {
        "/any/:id": handler,
        "/some/:id": { POST: handler, GET: new Response("static") },
        "/file": Bun.file(import.meta.filename),
        "/passed": false,
      };
      const { url, close } = serve({
        routes: sessions.wrapRoutes(routes),
        fetch: () => new Response("fallback"),
      });
      async function ask(path, init) {
        const response = await fetch(url + path, init);
        return [(await response.text()).slice(0, 8), response.headers.getSetCookie().length];
      }
      same(await ask("/any/1"), ["1", 2]);
      same(await ask("/some/2", { method: "POST" }), ["2", 2]);
      same(await ask("/some/2"), ["static", 0]);
      same(await ask("/file"), ["import {", 0]);
      same(await ask("/passed"), ["fallback", 0]);
      const foreign = { method: "POST", headers: { origin: "https://elsewhere.test" } };
      same(await ask("/some/2", foreign), ["Cross-or", 0]);
      close();
    },

    async "refuses a `Bun.SQL` that is not for PostgreSQL"() {
      for (const url of [":memory:", "mysql://db.invalid/app"]) {
        same(await codeOf(Promise.try(postgresStore, new Bun.SQL(url))), "INVALID_OPTION");
      }
    },

    async "refuses a function or a bad option in `wrapRoutes`"() {
      const { wrapRoutes } = sessionsNamed("s");
      same(await codeOf(Promise.try(wrapRoutes, () => {})), "INVALID_ARGUMENT");
      same(await codeOf(Promise.try(wrapRoutes, { "/"() {} }, { lazy: 1 })), "INVALID_OPTION");
    },

    async "upgrades from a route, with the handler's headers and the cookies of two managers"() {
      const [shop, admin] = [sessionsNamed("shop"), sessionsNamed("admin")];
      const handler = admin.wrapHandler(async (request, server) => {
        server.upgrade(request, {
          headers: { "set-cookie": "own=1", "x-room": request.params.id },
        });
        await Promise.all([write(shop, request), write(admin, request)]);
      });
      const { status, head } = await handshake({
        routes: shop.wrapRoutes({ "/room/:id": handler }),
      });
      same(
        [status, cookieNames(head), /x-room: 1/i.test(head)],
        [101, ["own", "admin", "shop"], true],
      );
    },

    async "sends the cookie with an upgrade in Hono, whose `env` may be `{ server }`"() {
      const upgrade = upgradeWebSocket((c) => {
        c.var.session.set("n", 1);
        return {};
      });
      const app = new Hono().use(sessionMiddleware(sessionsNamed("s"))).get("*", upgrade);
      const fetch = (request, server) => app.fetch(request, { server });
      const { status, head } = await handshake({ fetch });
      same([status, cookieNames(head)], [101, ["s"]]);
    },

    async "does not upgrade for a handler that then fails or refuses"() {
      const sessions = sessionsNamed("s");
      for (const [end, expected] of [
        [() => Promise.reject(new Error("failed")), 500],
        [() => new Response("", { status: 401 }), 401],
      ]) {
        const fetch = sessions.wrapHandler((request, server) => server.upgrade(request) && end());
        same((await handshake({ fetch })).status, expected);
      }
    },

    async "refuses a bad handshake, at once or with a 400"() {
      const fetch = sessionsNamed("s").wrapHandler((request, server) =>
        server.upgrade(request) ? undefined : new Response("", { status: 426 }),
      );
      same((await handshake({ fetch }, "")).status, 426);
      same((await handshake({ fetch }, "Sec-WebSocket-Key: short\r\n")).status, 400);
    },

    async "throws if an upgrade that it could not hold has lost a cookie"() {
      const [sessions, { promise: settled, resolve }] = [
        sessionsNamed("s"),
        Promise.withResolvers(),
      ];
      function fetch(request, server) {
        const wrapped = sessions.wrapHandler(async () => {
          await write(sessions, request);
          server.upgrade(request);
        });
        return wrapped(request).then(resolve, resolve);
      }
      await handshake({ fetch, settled });
      same((await settled)?.code, "SESSION_COMMITTED");
    },
  });
}
