import { once } from "node:events";
import { createServer } from "node:http";
import expressWs from "express-ws";
import { Server } from "socket.io";
import { io as connect } from "socket.io-client";
import { describe, expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import {
  browser,
  call,
  describeCookie,
  EXPRESSES,
  onBoth,
  ours,
  QUIET,
  real,
  serve,
  valuesOf,
} from "./harness.ts";

const withPages = (app) =>
  app
    .get("/", (req, res) => res.json(valuesOf(req.session)))
    .get("/login", (req, res) => {
      req.session.user = "ada";
      res.end();
    })
    .get("/logout", (req, res) => req.session.destroy(() => res.end()));

/** What a socket does when it is told to, as Socket.IO's guide has it. */
const ACTIONS = {
  read: (req) => valuesOf(req.session),
  async count(req) {
    await call(req.session, "reload");
    req.session.count = (req.session.count ?? 0) + 1;
    await call(req.session, "save");
    return req.session.count;
  },
  async save(req) {
    await call(Object.assign(req.session, { saved: true }), "save");
    return valuesOf(await call(req.sessionStore, "get", req.sessionID));
  },
  regenerate: (req) => call(req.session, "regenerate").then(() => valuesOf(req.session)),
  destroy: (req) => call(req.session, "destroy").then(() => "destroyed"),
};
const act = async (req, action) => ACTIONS[action](req);
const answer = (req, action) => act(req, action).catch(({ message }) => message);

const byEngine = (io, middleware) => io.engine.use(middleware);
const byOldGuide = (io, middleware) => io.use(({ request }, next) => middleware(request, {}, next));

function socketIo(transports, mount) {
  return async (express, middleware) => {
    const server = createServer(withPages(express().use(middleware)));
    const io = new Server(server);
    mount(io, middleware);
    io.on("connection", (socket) =>
      socket.on("act", async (action, reply) => reply(await answer(socket.request, action))),
    );
    const origin = await serve(server);
    const open = async (cookie) => {
      const socket = connect(origin, { transports, extraHeaders: { cookie }, forceNew: true });
      onTestFinished(() => void socket.close());
      await once(socket, "connect");
      return (action) => socket.emitWithAck("act", action);
    };
    return { origin, open };
  };
}

async function byExpressWs(express, middleware) {
  const app = express();
  const server = createServer(app);
  expressWs(app, server);
  withPages(app.use(middleware)).ws("/socket", (socket, req) => {
    socket.on("message", async (action) => socket.send(JSON.stringify(await answer(req, action))));
  });
  const origin = await serve(server);
  const open = async (cookie) => {
    const socket = new WebSocket(`${origin}/socket`, { headers: { cookie } });
    onTestFinished(() => socket.terminate());
    await once(socket, "open");
    return async (action) => {
      socket.send(action);
      return JSON.parse((await once(socket, "message"))[0]);
    };
  };
  return { origin, open };
}

describe.each(EXPRESSES)("%s", (_, express) => {
  describe.each([
    ["Socket.IO, polling", socketIo(["polling"], byEngine)],
    ["Socket.IO, by WebSocket", socketIo(["websocket"], byEngine)],
    ["Socket.IO, with {} for a response", socketIo(["websocket"], byOldGuide)],
    ["express-ws", byExpressWs],
  ])("%s", (_, start) => {
    const signedIn = (program) =>
      onBoth(async (session) => {
        const { origin, open } = await start(express, session(QUIET));
        const ada = browser(origin);
        await ada.send("/login");
        const page = async (path = "/") => (await ada.send(path)).body;
        return program(await open(ada.cookie()), page);
      });

    it("shares the session with the pages, until they log out", async () => {
      const steps = await signedIn(async (send, page) => {
        const steps = [await send("read"), await send("count"), await send("count"), await page()];
        await page("/logout");
        return [...steps, await send("count")];
      });
      expect(steps).toEqual([
        { user: "ada" },
        1,
        2,
        { user: "ada", count: 2 },
        "failed to load session",
      ]);
    });

    it.each(["destroy", "regenerate"])("can end it by %s", async (action) => {
      const [, after] = await signedIn(async (send, page) => [await send(action), await page()]);
      expect(after).toEqual({});
    });

    it("can save a session for a visitor who came with none", async () => {
      const steps = await onBoth(async (session) => {
        const send = await (await start(express, session(QUIET))).open("");
        return [await send("save"), await send("count")];
      });
      expect(steps).toEqual([{ saved: true }, 1]);
    });

    it("adopts a session when a socket is the first to come back", async () => {
      const store = new real.MemoryStore();
      const ada = browser((await start(express, real({ ...QUIET, store }))).origin);
      await ada.send("/login");
      const { origin, open } = await start(express, ours({ ...QUIET, store }));
      expect(await (await open(ada.cookie()))("count")).toBe(1);
      expect((await ada.at(origin).send("/")).body).toEqual({ user: "ada", count: 1 });
    });
  });

  it("express-ws gives no session a new id, since it could not send the cookie", async () => {
    const store = new ours.MemoryStore();
    const ada = browser((await byExpressWs(express, ours({ ...QUIET, store }))).origin);
    await ada.send("/login");
    const handstamp = { userId: ({ user, saved }) => (saved ? "bob" : user) };
    const { origin, open } = await byExpressWs(express, ours({ ...QUIET, store, handstamp }));
    const send = await open(ada.cookie());
    expect(await send("count")).toBe(1);
    expect(await send("save")).toContain("The response has been sent");
    expect((await ada.at(origin).send("/")).body).toEqual({ user: "ada", count: 1 });
  });

  it("Socket.IO sends a new session's cookie with its upgrade", async () => {
    const lines = await onBoth(async (session) => {
      const middleware = session({ ...QUIET, saveUninitialized: true });
      const { origin } = await socketIo([], byEngine)(express, middleware);
      const socket = new WebSocket(`${origin}/socket.io/?EIO=4&transport=websocket`);
      const [[{ headers }]] = await Promise.all([once(socket, "upgrade"), once(socket, "open")]);
      socket.terminate();
      return headers["set-cookie"].map(describeCookie);
    });
    expect(lines).toEqual(["connect.sid=…; Path=/; HttpOnly"]);
  });
});
