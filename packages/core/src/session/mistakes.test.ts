import { runInThisContext } from "node:vm";
import superjson from "superjson";
import { beforeEach, describe, expect, it, vi } from "vitest";
import { BACKENDS, createApp, increment, SECRET, signedIn, withCode } from "../app.fixture.ts";

const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
beforeEach(() => void warn.mockClear());
const warnings = () => warn.mock.calls.flat();

describe("a mistake is an error", () => {
  it("in a cookie function that is async", async () => {
    const app = createApp({ cookie: async () => ({ name: "a" }) });
    await expect(app.send("")).rejects.toMatchObject({
      code: "INVALID_OPTION",
      message: expect.stringContaining("promise"),
    });
  });

  it.each([
    ["session.theme = 'dark'", 'session.set("theme", value)'],
    ["session.userId = null", "session.destroy()"],
    ["session.data = {}", "session.clear()"],
    ["Object.assign(session, { cart: [] })", 'session.set("cart", value)'],
  ])("in %s, also in code that is not strict", async (code, mend) => {
    const { browser } = await signedIn();
    await expect(browser.visit(runInThisContext(`(session) => { ${code}; }`))).rejects.toThrow(
      mend,
    );
  });

  describe.each([
    ["JSON", undefined],
    ["a serializer", superjson],
  ])("with %s, and the value is kept", (_name, serializer) => {
    it.each([
      [
        "changes its argument and returns nothing",
        (cart) => void cart.push("ink"),
        "Return the new value",
      ],
      ["is async", async (cart) => [...cart, "ink"], /promise/i],
      ["is async and changes its argument", async (cart) => void cart.push("ink"), /promise/i],
    ])("in an update that %s", async (_what, change, message) => {
      const { browser } = await signedIn({ serializer });
      await browser.visit((session) => session.set("cart", ["pen"]));
      await browser.visit((session) => {
        expect(() => session.update("cart", change)).toThrow(message);
        increment(session);
      });
      expect(await browser.read()).toEqual({ n: 1, cart: ["pen"] });
    });
  });

  it("in an update that makes that slip only when it is replayed", async () => {
    const { browser } = await signedIn();
    const finish = await browser.begin((session) =>
      session.update("cart", (cart) => (cart ? void cart.push("ink") : ["ink"])),
    );
    await browser.visit((session) => session.set("cart", ["pen"]));
    await expect(finish()).rejects.toThrow("Return the new value");
    expect((await browser.read()).cart).toEqual(["pen"]);
  });

  it("in a handler that returns something that is no Response", async () => {
    const { sessions } = createApp();
    const handler = sessions.wrapHandler(
      async (request) => [increment(await sessions.get(request)), { ok: true }][1],
    );
    const error = await handler(new Request("https://localhost/")).catch((thrown) => thrown);
    expect(error.message).toContain("is not a Response");
    expect(error.message).not.toContain("Bun");
  });
});

describe("a mistake that works today is warned of, once", () => {
  it("in a verify that returns nothing, which hides the session and ends nothing", async () => {
    const { app, browser } = await signedIn();
    const { send } = app.redeploy({ verify() {} });
    for (let count = 0; count < 2; count++) {
      expect(await send(browser.header(), (session) => session.userId)).toMatchObject({
        value: undefined,
        cookies: [],
      });
    }
    expect([await browser.userId(), warnings()]).toEqual([
      "ada",
      [expect.stringContaining("`verify` returned undefined")],
    ]);
  });

  it.each([
    [{ cache: 60000 }, '"60000ms"'],
    [{ idleTimeout: 1_800_000 }, '"1800000ms"'],
    [{ secret: `"${SECRET}"` }, "in quotes"],
    [{ secret: `${"a".repeat(32)},${"b".repeat(32)}` }, "several secrets"],
    [{ secret: [SECRET, JSON.stringify([SECRET])] }, "several secrets"],
  ])("in %j", (options, text) => {
    createApp(options);
    createApp(options);
    expect(warnings()).toEqual([expect.stringContaining(text)]);
    expect(warnings().join()).not.toMatch(/thirty-two|aaaa/);
  });

  it.each([60, 900, 18_000, 86_400, 2_592_000, "60000s"])(
    "but not in an idleTimeout of %j",
    (idleTimeout) => {
      createApp({ idleTimeout });
      expect(warnings()).toEqual([]);
    },
  );
});

describe("the origin check", () => {
  const post = (app, url, headers) =>
    app.sessions.open({ method: "POST", url, headers: new Headers(headers) });

  it.each([
    [{ origin: "null", host: "app.test" }, "Referrer-Policy: no-referrer"],
    [{ origin: "http://app.test", host: "127.0.0.1:3000" }, "proxy rewrites `Host`"],
    [{ origin: "http://app.test:8080", host: "app.test" }, "port included"],
    [
      { origin: "http://app.test", host: "app.internal", "x-forwarded-host": "app.test" },
      "proxy rewrites `Host`",
    ],
  ])("names the likely cause of %j", async (headers, cause) => {
    const app = createApp();
    expect(await post(app, "http://app.test/", headers).refusal.text()).toContain(cause);
    expect(app.events).toMatchObject([
      { reason: "cross-origin", hint: expect.stringContaining(cause) },
    ]);
  });

  describe.each([
    ["paths", "/hook"],
    ["a function", ({ url }) => new URL(url).pathname === "/hook"],
  ])("by %s", (_name, exempt) => {
    it.each([
      ["/hook", false],
      ["/hook?next=/a/../b", false],
      ["/admin/../hook", true],
      ["/admin/%2E%2e/hook", true],
      ["/admin\\..\\hook", true],
    ])("exempts no path that a router may read another way: %s", (path, isRefused) => {
      const exchange = post(createApp({ csrf: { exempt } }), `https://app.test${path}`, {
        "sec-fetch-site": "cross-site",
      });
      expect(!!exchange.refusal).toBe(isRefused);
    });
  });
});

describe("flashes that nobody takes", () => {
  it("give way in a full sealed session, the oldest first, so that a login works", async () => {
    const browser = createApp({ store: undefined }).browser();
    for (let at = 0; at < 60; at++)
      await browser.visit((session) => session.flash(`m${at}`, "x".repeat(200)));
    await browser.visit((session) => session.login("a".repeat(300)));
    const kept = await browser.read((session) =>
      Array.from({ length: 60 }, (_, at) => !!session.peekFlash(`m${at}`)),
    );
    expect([kept.indexOf(true) > 0, kept.lastIndexOf(false) + 1]).toEqual([
      true,
      kept.indexOf(true),
    ]);
    expect(kept.filter(Boolean).length).toBeGreaterThan(25);
    expect(await browser.userId()).toHaveLength(300);
  });

  it("are all kept when even that makes no room", async () => {
    const browser = createApp({ store: undefined }).browser();
    await browser.visit((session) => session.flash("notice", "Saved"));
    await expect(
      browser.visit((session) => session.flash("essay", "x".repeat(9000))),
    ).rejects.toMatchObject(withCode("SESSION_TOO_LARGE"));
    expect(await browser.read((session) => session.take("notice"))).toBe("Saved");
  });
});

describe.each(BACKENDS)("discard (%s)", (_name, options) => {
  it("drops every kind of unsaved change, and keeps what follows", async () => {
    const { browser } = await signedIn(options);
    await browser.visit((session) => [
      session.set("cart", ["pen"]),
      session.flash("notice", "Saved"),
    ]);
    const id = await browser.id();
    await browser.visit((session) => {
      session.data.cart.push("ink");
      session.take("notice");
      session.set("theme", "dark");
      session.login("bob", { idleTimeout: "1m" });
      session.discard();
      expect([session.id, session.userId, { ...session.data }]).toEqual([
        id,
        "ada",
        { n: 0, cart: ["pen"] },
      ]);
      increment(session);
    });
    expect(
      await browser.read((session) => [session.id, { ...session.data }, session.take("notice")]),
    ).toEqual([id, { n: 1, cart: ["pen"] }, "Saved"]);
  });

  it("leaves what was saved, and a destroy", async () => {
    const { browser } = await signedIn(options);
    await browser.visit(async (session) => {
      increment(session);
      await session.save();
      increment(session);
      session.discard();
    });
    expect(await browser.read()).toEqual({ n: 1 });
    await browser.visit((session) => [session.destroy(), increment(session), session.discard()]);
    expect(browser.client.cookies()).toEqual({});
  });
});
