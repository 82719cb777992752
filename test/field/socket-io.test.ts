import { createServer } from "node:http";
import { memoryStore } from "handstamp";
import { sessionMiddleware } from "handstamp/node";
import { Server } from "socket.io";
import { io } from "socket.io-client";
import { describe, expect, it, onTestFinished } from "vitest";
import { createSite, listen, muted, PATIENTLY } from "./site.ts";

// Vitest fails the run on an uncaught error, which elsewhere would end the process.

const MOUNTS = {
  "io.engine.use": (sockets, middleware) => sockets.engine.use(middleware),
  "io.use with an empty response": (sockets, middleware) =>
    sockets.use((socket, next) => middleware(socket.request, {}, next)),
  "io.use with the handshake's response": (sockets, middleware) =>
    sockets.use((socket, next) => middleware(socket.request, socket.request.res, next)),
};

const STEPS = {
  who: (session) => session.userId ?? "nobody",
  set: (session) => session.set("room", "kitchen"),
  login: (session) => session.login("eve"),
  destroy: (session) => session.destroy(),
};

async function setUp(mount, transport, options) {
  const site = createSite(options);
  const server = createServer();
  const sockets = new Server(server);
  mount(sockets, sessionMiddleware(site.sessions));
  sockets.on("connection", (socket) =>
    socket.on("run", (step, reply) => {
      try {
        reply(STEPS[step](socket.request.session) ?? "done");
      } catch (error) {
        reply(error.code);
      }
    }),
  );
  const port = await listen(server);

  async function connect(extraHeaders = {}) {
    const settings = { transports: [transport], extraHeaders, reconnection: false, forceNew: true };
    const client = io(`http://127.0.0.1:${port}`, settings);
    onTestFinished(() => void client.close());
    await new Promise((resolve, reject) =>
      client.on("connect", resolve).on("connect_error", reject),
    );
    return (step) => client.emitWithAck("run", step);
  }
  return { ...site, connect };
}

describe.each(Object.entries(MOUNTS))("Socket.IO, by %s", (_name, mount) => {
  describe.each(["websocket", "polling"])("over %s", (transport) => {
    it.each([
      ["stored", {}],
      ["sealed", { store: undefined }],
    ])("connects hour after hour with the same %s cookie", async (_kind, options) => {
      const { signIn, pass, connect, read } = await setUp(mount, transport, options);
      const cookie = await signIn("ada");
      for (let hour = 0; hour < 4; hour++) {
        pass(61);
        expect(await (await connect({ cookie }))("who")).toBe("ada");
      }
      expect(await read(cookie)).toEqual({ userId: "ada" });
    });

    it("renews a stored session when it connects", async () => {
      const { signIn, pass, connect, read } = await setUp(mount, transport, { idleTimeout: "1h" });
      const cookie = await signIn("ada");
      pass(40);
      await connect({ cookie });
      pass(40);
      expect(await read(cookie)).toEqual({ userId: "ada" });
    });

    it("saves a change and a logout from a message", async () => {
      const { signIn, connect, read } = await setUp(mount, transport);
      const cookie = await signIn("ada");
      const run = await connect({ cookie });
      await run("set");
      await expect.poll(() => read(cookie), PATIENTLY).toEqual({ userId: "ada", room: "kitchen" });
      await run("destroy");
      await expect.poll(() => read(cookie), PATIENTLY).toEqual({});
    });

    it("refuses what would need a new token, and keeps the old one good", async () => {
      const { signIn, connect, read, size } = await setUp(mount, transport);
      const cookie = await signIn("ada");
      expect(await (await connect({ cookie }))("login")).toBe("SESSION_COMMITTED");
      expect(await (await connect())("set")).toBe("SESSION_COMMITTED");
      expect([await read(cookie), size()]).toEqual([{ userId: "ada" }, 1]);
    });

    it("refuses the connection while the store is down, and serves on", async () => {
      const { signIn, connect, failing } = await setUp(mount, transport);
      const cookie = await signIn("ada");
      failing.add("get");
      await expect(connect({ cookie })).rejects.toThrow();
      failing.clear();
      expect(await (await connect({ cookie }))("who")).toBe("ada");
    });
  });

  it("leaves a former cookie good, since it cannot send today's", async () => {
    const store = memoryStore();
    const cookie = await createSite({ store, cookie: { name: "old" } }).signIn("ada");
    const options = { store, formerCookies: [{ name: "old" }] };
    const { connect, pass, read } = await setUp(mount, "websocket", options);
    expect(await (await connect({ cookie }))("who")).toBe("ada");
    pass(24 * 60);
    expect(await read(cookie)).toEqual({ userId: "ada" });
  });

  it("refuses a WebSocket from another origin", async () => {
    const { signIn, connect, events } = await setUp(mount, "websocket");
    const cookie = await signIn("ada");
    await expect(connect({ cookie, origin: "https://elsewhere.test" })).rejects.toThrow();
    expect(events.at(-1)).toMatchObject({ type: "rejected", reason: "cross-origin" });
  });
});

it("Socket.IO answers a polling request whose session cannot be saved", async () => {
  const log = muted("error");
  const mount = (sockets, middleware) => {
    sockets.engine.use(middleware);
    sockets.engine.use((req, _res, next) => [req.session.set("seen", true), next()]);
  };
  const { connect, failing } = await setUp(mount, "polling");
  failing.add("put");
  await expect(connect()).rejects.toMatchObject({ description: 500 });
  expect(log.mock.calls[0][0].code).toBe("STORE_UNAVAILABLE");
});
