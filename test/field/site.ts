import { once } from "node:events";
import { createSessions, memoryStore } from "handstamp";
import { onTestFinished, vi } from "vitest";

export const SECRET = "a secret for the field tests, of 32+ characters";

/** A session manager with a clock that the test moves, and a store that it can break. */
export function createSite(options = {}) {
  let offset = 0;
  const now = () => Date.now() + offset;
  const inner = memoryStore({ now });
  const failing = new Set();
  const breakable =
    (method) =>
    async (...args) => {
      await new Promise(setImmediate);
      if (failing.has(method)) throw new Error("The disk is full");
      return inner[method](...args);
    };
  const store = { ...inner, get: breakable("get"), put: breakable("put") };
  const events = [];
  const onEvent = (event) => events.push(event);
  const sessions = createSessions({ secret: SECRET, store, now, onEvent, ...options });

  /** Runs `step` in a request of its own. Gives its result, and the cookie to send from then on. */
  async function visit(cookie, step) {
    let result;
    const handler = sessions.wrapHandler(async (request) => {
      result = await step(await sessions.get(request));
      return new Response();
    });
    const { headers } = await handler(new Request("https://app.test", { headers: { cookie } }));
    return { result, cookie: cookieIn(headers.getSetCookie()) || cookie };
  }

  return {
    sessions,
    events,
    failing,
    size: () => inner.size,
    visit,
    signIn: async (userId) => (await visit("", (session) => session.login(userId))).cookie,
    read: async (cookie) =>
      (await visit(cookie, ({ userId, data }) => ({ userId, ...data }))).result,
    pass(minutes) {
      offset += minutes * 60_000;
    },
  };
}

/** What a browser would send back after these `Set-Cookie` lines. */
export const cookieIn = (lines = []) => lines.map((line) => line.split(";")[0]).join("; ");

/** Has `server` listen on loopback for the length of the test, and returns its port. */
export async function listen(server) {
  await once(server.listen(0, "127.0.0.1"), "listening");
  onTestFinished(() => server.close().closeAllConnections());
  return server.address().port;
}

/** Keeps one method of the console quiet for the length of the test, and records its calls. */
export function muted(method) {
  const spy = vi.spyOn(console, method).mockImplementation(() => {});
  onTestFinished(() => spy.mockRestore());
  return spy;
}

/** For `expect.poll`, whose default of one second is too short on a busy machine. */
export const PATIENTLY = { timeout: 30_000 };
