import { once } from "node:events";
import { createServer } from "node:http";
import express from "express";
import expressWs from "express-ws";
import { sessionMiddleware } from "handstamp/node";
import { describe, expect, it, onTestFinished } from "vitest";
import { WebSocket } from "ws";
import { createSite, listen, muted, PATIENTLY } from "./site.ts";

const STEPS = {
  who: (session) => session.userId ?? "nobody",
  set: (session) => session.set("room", "kitchen"),
  login: (session) => session.login("eve"),
  destroy: (session) => session.destroy(),
};

/** `before` is middleware between ours and the socket's route. */
async function setUp({ before = () => {}, autoload, ...options } = {}) {
  const site = createSite(options);
  const server = createServer();
  const { app } = expressWs(express(), server);
  app.use(sessionMiddleware(site.sessions, { autoload }));
  app.use(async (req, _res, next) => [await before(req), next()]);
  app.ws("/", (ws, req) =>
    ws.on("message", async (step) => {
      try {
        ws.send(STEPS[step](await req.loadSession()) ?? "done");
      } catch (error) {
        ws.send(error.code);
      }
    }),
  );
  const port = await listen(server);

  async function connect(headers = {}) {
    const socket = new WebSocket(`ws://127.0.0.1:${port}`, { headers });
    onTestFinished(() => socket.terminate());
    const closed = once(socket, "close").then(() => ["closed"]);
    await once(socket, "open");
    return async (step) => {
      socket.send(step);
      return `${(await Promise.race([once(socket, "message"), closed]))[0]}`;
    };
  }
  return { ...site, connect };
}

describe("express-ws", () => {
  it.each([true, false])("saves a change and a logout (autoload: %s)", async (autoload) => {
    const { signIn, connect, read, pass } = await setUp({ autoload });
    const cookie = await signIn("ada");
    pass(61);
    const run = await connect({ cookie });
    await run("set");
    await expect.poll(() => read(cookie), PATIENTLY).toEqual({ userId: "ada", room: "kitchen" });
    await run("destroy");
    await expect.poll(() => read(cookie), PATIENTLY).toEqual({});
  });

  it("keeps a message that is sent while the session loads", async () => {
    let finishLoading;
    const verify = () => new Promise((resolve) => (finishLoading = () => resolve(true)));
    const { signIn, connect } = await setUp({ verify });
    const answer = (await connect({ cookie: await signIn("ada") }))("who");
    // By the time that a second socket has been answered, the first one's message has arrived.
    await (await connect())("who");
    await expect.poll(() => finishLoading, PATIENTLY).toBeDefined();
    finishLoading();
    expect(await answer).toBe("ada");
  });

  it("refuses a change from a message that would need a new token", async () => {
    const stored = await setUp();
    const cookie = await stored.signIn("ada");
    expect(await (await stored.connect({ cookie }))("login")).toBe("SESSION_COMMITTED");
    expect(await stored.read(cookie)).toEqual({ userId: "ada" });

    const sealed = await setUp({ store: undefined });
    const run = await sealed.connect({ cookie: await sealed.signIn("ada") });
    expect([await run("set"), await run("who")]).toEqual(["SESSION_COMMITTED", "ada"]);
  });

  it("saves what the app's middleware changes on the way to the route", async () => {
    const { signIn, connect, read } = await setUp({ before: (req) => req.session.set("n", 1) });
    const cookie = await signIn("ada");
    await connect({ cookie });
    await expect.poll(() => read(cookie), PATIENTLY).toEqual({ userId: "ada", n: 1 });
  });

  it("connects when that middleware needs a new token, saves none, and warns once", async () => {
    const warn = muted("warn");
    const before = (req) => req.session.login("eve");
    const { signIn, connect, read, size } = await setUp({ before });
    const cookie = await signIn("ada");
    for (const headers of [{}, { cookie }]) {
      expect(await (await connect(headers))("set")).toBe("SESSION_COMMITTED");
    }
    expect([await read(cookie), size()]).toEqual([{ userId: "ada" }, 1]);
    expect(warn.mock.calls).toEqual([[expect.stringContaining("express-ws")]]);
  });

  it("connects when that middleware changes a sealed session", async () => {
    muted("warn");
    const before = (req) => req.session.set("n", 1);
    const { signIn, connect } = await setUp({ before, store: undefined });
    expect(await (await connect({ cookie: await signIn("ada") }))("who")).toBe("ada");
  });

  it("closes a socket from another origin, and one whose session cannot be loaded", async () => {
    const { signIn, connect, failing } = await setUp();
    const cookie = await signIn("ada");
    expect(await (await connect({ cookie, origin: "https://elsewhere.test" }))("who")).toBe(
      "closed",
    );
    failing.add("get");
    expect(await (await connect({ cookie }))("who")).toBe("closed");
  });
});
