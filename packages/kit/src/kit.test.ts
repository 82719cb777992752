import { AsyncLocalStorage } from "node:async_hooks";
import { createSessions, memoryStore } from "@handstamp/core";
import { describe, expect, it, vi } from "vitest";
import {
  commitAfter,
  cookiesOf,
  discardOnFailure,
  noStoreIfSignedIn,
  shareExchange,
  unloadedSession,
} from "./index.ts";

const secret = "a secret that is only good for these tests";
const REDIRECT = new Error("redirect");
const isAnswer = (thrown) => thrown === REDIRECT;
const fail = (thrown) => Promise.reject(thrown);

/** A browser, and a framework whose actions can only set cookies. */
function createApp(options = {}) {
  const sessions = createSessions({ secret, ...options });
  const jar = new Map();
  const request = () =>
    new Request("https://app.test/", {
      headers: { cookie: [...jar].map((pair) => pair.join("=")).join("; ") },
    });
  const setCookie = ({ name, value, options }) =>
    options.maxAge === 0 ? jar.delete(name) : jar.set(name, value);

  function act(work) {
    const exchange = sessions.open(request());
    return commitAfter(exchange, async () => work(await exchange.load()), { isAnswer, setCookie });
  }
  return { act, jar, user: async () => (await sessions.peek(request()))?.userId };
}

describe("cookiesOf", () => {
  it("gives each line as data, with the flags that are off and the value undecoded", () => {
    const headers = new Headers([
      ["set-cookie", "a=x%20y; Max-Age=60; Path=/app; Domain=app.test; Secure; SameSite=None"],
      ["set-cookie", "b=; Max-Age=0; HttpOnly; Partitioned"],
    ]);
    const off = { secure: false, httpOnly: false, partitioned: false };
    const a = { path: "/app", domain: "app.test", maxAge: 60, secure: true, sameSite: "none" };
    const b = { path: "/", maxAge: 0, httpOnly: true, partitioned: true };
    expect(cookiesOf(headers)).toStrictEqual([
      { name: "a", value: "x%20y", options: { ...off, ...a } },
      { name: "b", value: "", options: { ...off, ...b } },
    ]);
  });
});

describe.each([
  ["stored", () => ({ store: memoryStore() })],
  ["sealed", () => ({})],
])("commitAfter, %s", (_name, optionsOf) => {
  it("saves, and returns what the work returns", async () => {
    const { act, user } = createApp(optionsOf());
    expect(await act((session) => session.login("ada") ?? "done")).toBe("done");
    expect(await user()).toBe("ada");
  });

  it.each([
    ["the framework's answer", REDIRECT, "ada"],
    ["a Response", new Response(null, { status: 404 }), "ada"],
    ["a 5xx Response", new Response(null, { status: 503 }), undefined],
    ["an error with a status", Object.assign(new Error(), { status: 404 }), undefined],
    ["nothing", undefined, undefined],
  ])("passes on a throw of %s, and saves only for an answer", async (_what, thrown, expected) => {
    const { act, user } = createApp(optionsOf());
    await expect(act((session) => session.login("ada") ?? fail(thrown))).rejects.toBe(thrown);
    expect(await user()).toBe(expected);
  });

  it("clears the cookie when the work fails after a logout", async () => {
    const { act, jar } = createApp(optionsOf());
    await act((session) => session.login("ada"));
    await expect(act((session) => session.destroy() ?? fail("late"))).rejects.toBe("late");
    expect(jar.size).toBe(0);
  });

  it("carries a session that fills several cookies", async () => {
    const { act } = createApp(optionsOf());
    await act((session) => session.set("text", "x".repeat(7000)));
    expect(await act((session) => session.get("text"))).toHaveLength(7000);
  });
});

it("commitAfter throws the store's failure in place of a redirect", async () => {
  const { act } = createApp({ store: { ...memoryStore(), put: () => fail(new Error("down")) } });
  await expect(act((session) => session.login("ada") ?? fail(REDIRECT))).rejects.toMatchObject({
    code: "STORE_UNAVAILABLE",
  });
});

it("discardOnFailure discards for a failure alone", async () => {
  const session = { discard: vi.fn() };
  const run = (work) => discardOnFailure(() => session, work, isAnswer);
  expect(await run(() => "done")).toBe("done");
  await expect(run(() => fail(REDIRECT))).rejects.toBe(REDIRECT);
  expect(session.discard).not.toHaveBeenCalled();
  await expect(run(() => fail("broken"))).rejects.toBe("broken");
  expect(session.discard).toHaveBeenCalledOnce();
});

it("shareExchange gives each sub-request the session of its own outer request", async () => {
  const sessions = createSessions({ secret });
  const shared = shareExchange(sessions, new AsyncLocalStorage());
  const handle = sessions.wrapHandler((request) =>
    shared.run(request, async () => {
      const session = await sessions.get(request);
      const subRequest = new Request("https://app.test/api");
      return Response.json(shared.join(subRequest) && (await sessions.get(subRequest)) === session);
    }),
  );

  const ask = async () => (await handle(new Request("https://app.test/"))).json();
  expect(await Promise.all([ask(), ask()])).toEqual([true, true]);
  expect(shared.join(new Request("https://app.test/api"))).toBe(false);
});

it("unloadedSession can be awaited and serialized, but not used", async () => {
  const session = await unloadedSession("Load it first.");
  expect(JSON.stringify({ session })).toBe('{"session":{}}');
  expect(() => session.userId).toThrow("Load it first.");
  expect(() => Object.assign(session, { theme: "dark" })).toThrow("Load it first.");
});

it.each([
  ["a signed-in page", {}, "ada", "private, no-store"],
  ["a signed-in 404", { status: 404 }, "ada", "private, no-store"],
  ["a page that has chosen", { headers: { "cache-control": "max-age=5" } }, "ada", "max-age=5"],
  ["a 304, which would change the copy that it confirms", { status: 304 }, "ada", null],
  ["an anonymous page", {}, undefined, null],
])("noStoreIfSignedIn, given %s", (_what, init, userId, expected) => {
  const response = noStoreIfSignedIn(new Response(null, init), { userId });
  expect(response.headers.get("cache-control")).toBe(expected);
});
