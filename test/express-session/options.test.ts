import { createSecretKey } from "node:crypto";
import { createRequire } from "node:module";
import cookieParser from "cookie-parser";
import { describe, expect, it, vi } from "vitest";
import { call, EXPRESSES, MINUTE, onBoth, ours, SECRET, site } from "./harness.ts";

const PLAIN = "connect.sid=…; Path=/; HttpOnly";
const HTTPS = { headers: { "x-forwarded-proto": "https" } };
const BOOLEANS = [false, true];

const COMBINATIONS = BOOLEANS.flatMap((resave) =>
  BOOLEANS.flatMap((saveUninitialized) =>
    BOOLEANS.flatMap((rolling) =>
      [{}, { maxAge: 10 * MINUTE }].map((cookie) => ({
        resave,
        saveUninitialized,
        rolling,
        cookie,
      })),
    ),
  ),
);

describe.each(EXPRESSES)("%s", (_, express) => {
  it.each(COMBINATIONS)("saves and sends the cookie at the same times with %j", async (options) => {
    const steps = await onBoth(async (session) => {
      const store = new session.MemoryStore();
      const ada = (await site(session, { ...options, store }, { express })).visitor();
      const steps = [];
      for (const step of [
        ada.read,
        ada.read,
        () => ada.set({ n: 1 }),
        ada.read,
        () => ada.set({ n: 1 }),
        () => ada.set({ n: 2 }),
        () => ada.run((req) => call(req.session, "regenerate")),
        ada.read,
        () => ada.run((req) => call(req.session, "destroy")),
        ada.read,
      ]) {
        steps.push({ ...(await step()), stored: await call(store, "length") });
      }
      return steps;
    });
    expect(steps[0].cookies.length).toBe(options.saveUninitialized ? 1 : 0);
    expect(steps[3]).toMatchObject({ body: { n: 1 }, stored: 1 });
    expect(steps[3].cookies.length).toBe(options.rolling ? 1 : 0);
  });

  it.each([
    [undefined, false, 0],
    [undefined, true, 1],
    [true, false, 1],
    [false, true, 0],
  ])("with proxy: %s and trust proxy: %s, sends %i secure cookies", async (proxy, trust, count) => {
    const [overHttp, overHttps] = await onBoth(async (session) => {
      const { app, visitor } = await site(
        session,
        { proxy, cookie: { secure: true } },
        { express },
      );
      app.set("trust proxy", trust);
      return [await visitor().set({ n: 1 }), await visitor().set({ n: 1 }, HTTPS)];
    });
    expect([overHttp.cookies.length, overHttps.cookies.length]).toEqual([0, count]);
  });
});

const firstCookie = (options, init) =>
  onBoth(async (session) => {
    const ada = (await site(session, options)).visitor();
    return (await ada.set({ n: 1 }, init)).cookies[0];
  });

it.each([
  [{}, PLAIN],
  [{ httpOnly: false }, "connect.sid=…; Path=/"],
  [{ domain: ".example.com" }, "connect.sid=…; Domain=.example.com; Path=/; HttpOnly"],
  [{ maxAge: 5 * MINUTE }, "connect.sid=…; Path=/; Expires=5m; HttpOnly"],
  [{ maxAge: 1000 * 24 * 60 * MINUTE }, "connect.sid=…; Path=/; Expires=1440000m; HttpOnly"],
  [{ maxAge: MINUTE, expires: null }, PLAIN],
  [{ expires: null, maxAge: MINUTE }, "connect.sid=…; Path=/; Expires=1m; HttpOnly"],
  [{ sameSite: true }, `${PLAIN}; SameSite=Strict`],
  [{ sameSite: false }, PLAIN],
  [{ sameSite: "Lax" }, `${PLAIN}; SameSite=Lax`],
  [{ sameSite: "none" }, `${PLAIN}; SameSite=None`],
  [{ priority: "high", partitioned: true }, `${PLAIN}; Partitioned; Priority=High`],
  [{ secure: "auto", sameSite: "auto" }, `${PLAIN}; SameSite=Lax`],
])("writes cookie: %j", async (cookie, line) => {
  expect(await firstCookie({ cookie })).toBe(line);
});

it("takes a date for the cookie's expiry", async () => {
  const cookie = { expires: new Date(Date.now() + 600 * MINUTE) };
  expect(await firstCookie({ cookie })).toContain("Expires=600m");
});

it('makes "auto" follow HTTPS', async () => {
  const options = { proxy: true, cookie: { secure: "auto", sameSite: "auto" } };
  expect(await firstCookie(options, HTTPS)).toBe(`${PLAIN}; Secure; SameSite=None`);
});

it.each(["name", "key"])("names the cookie by `%s`", async (option) => {
  expect(await firstCookie({ [option]: "sid" })).toBe("sid=…; Path=/; HttpOnly");
});

it("gives no session outside the cookie's path", async () => {
  const results = await onBoth(async (session) => {
    const ada = (await site(session, { cookie: { path: "/shop" } })).visitor();
    await ada.set({ n: 1 }, { path: "/shop/cart" });
    return [(await ada.read({ path: "/shop?a" })).body, (await ada.read({ path: "/a" })).body];
  });
  expect(results).toEqual([{ n: 1 }, null]);
});

it("asks a `cookie` function about each request", async () => {
  const results = await onBoth(async (session) => {
    const cookie = (req) => ({ path: req.url, maxAge: MINUTE });
    const ada = (await site(session, { cookie })).visitor();
    const set = [await ada.set({ a: 1 }, { path: "/a" }), await ada.set({ b: 1 }, { path: "/b" })];
    return [...set, await ada.read({ path: "/a" }), await ada.read({ path: "/b" })];
  });
  expect(results.slice(2).map(({ body }) => body)).toEqual([{ a: 1 }, { b: 1 }]);
});

it("keeps a session's cookie as it began when the options change", async () => {
  const { cookies } = await onBoth(async (session) => {
    const store = new session.MemoryStore();
    const ada = (await site(session, { store, cookie: { maxAge: MINUTE } })).visitor();
    await ada.set({ n: 1 });
    return ada.at(await site(session, { store, cookie: { sameSite: true } })).set({ n: 2 });
  });
  expect(cookies).toEqual(["connect.sid=…; Path=/; Expires=1m; HttpOnly"]);
});

describe("secret", () => {
  it.each([
    ["a short string", "keyboard cat"],
    ["a Buffer", Buffer.from([0, 255, 7])],
    ["a KeyObject", createSecretKey(Buffer.from(SECRET))],
  ])("may be %s, and be followed by another", async (_, old) => {
    const results = await onBoth(async (session) => {
      const store = new session.MemoryStore();
      const ada = (await site(session, { store, secret: old })).visitor();
      await ada.set({ n: 1 });
      const alone = await site(session, { store, secret: SECRET.toUpperCase() });
      const both = await site(session, { store, secret: [SECRET.toUpperCase(), old] });
      return [await ada.at(alone).values(), await ada.at(both).values()];
    });
    expect(results).toEqual([{}, { n: 1 }]);
  });

  it("is cookie-parser's if there is none, and without that fails each request", async () => {
    const results = await onBoth(async (session) => {
      const before = [cookieParser(SECRET)];
      const ada = (await site(session, { secret: undefined }, { before })).visitor();
      await ada.set({ n: 1 });
      const bob = (await site(session, { secret: undefined })).visitor();
      return [await ada.values(), await bob.values()];
    });
    expect(results).toEqual([{ n: 1 }, "failed"]);
  });
});

it.each([
  [undefined, { n: 1 }],
  ["keep", { n: 1 }],
  ["destroy", {}],
])("with unset: %s, leaves %j", async (unset, left) => {
  for (const remove of [(req) => delete req.session, (req) => (req.session = null)]) {
    const [, after] = await onBoth(async (session) => {
      const ada = (await site(session, { unset, rolling: true })).visitor();
      await ada.set({ n: 1 });
      const response = await ada.run((req) => {
        req.session.n = 2;
        remove(req);
      });
      return [response, await ada.values()];
    });
    expect(after).toEqual(left);
  }
});

it("defaults to saving every session, and checks no origin", async () => {
  const { status, cookies } = await onBoth(async (session) => {
    const options = { resave: undefined, saveUninitialized: undefined };
    const headers = { origin: "https://other.example", "sec-fetch-site": "cross-site" };
    return (await site(session, options)).visitor().read({ method: "POST", headers });
  });
  expect([status, cookies]).toEqual([200, [PLAIN]]);
});

it.each([{ genid: "uuid" }, { unset: "remove" }, { secret: [] }])("refuses %j", async (bad) => {
  await onBoth((session) => {
    const options = { secret: SECRET, resave: false, saveUninitialized: false, ...bad };
    expect(() => session(options)).toThrow(Object.keys(bad)[0]);
  });
});

it.each([
  [{ store: {} }, "`store` must be a store"],
  [{ secret: 7 }, "`secret` must be a string"],
  [{ handstamp: true }, "`handstamp` must be an object"],
  [{ handstamp: { cookie: {} } }, "`handstamp.cookie` is not known"],
  [{ handstamp: { userId: "user" } }, "`handstamp.userId` must be a function"],
  [{ handstamp: { idleTimout: "1h" } }, "`idleTimout` is not known"],
])("says what is wrong with %j", (bad, message) => {
  expect(() => ours({ secret: SECRET, ...bad })).toThrow(message);
});

it("warns once of what would surprise an app", async () => {
  // A copy of its own, which has given no warning yet.
  const fresh = createRequire(import.meta.url)("../../dist/express-session.cjs");
  const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
  vi.stubEnv("NODE_ENV", "production");
  const options = { secret: "keyboard cat", genid: () => "mine" };
  fresh(options);
  const ada = (await site(fresh, options)).visitor();
  const id = await ada.ask((req) => {
    req.sessionID = "another";
    return req.sessionID;
  });
  const warnings = warn.mock.calls.map(([message]) => message.split(" ")[1]);
  vi.unstubAllEnvs();
  warn.mockRestore();

  expect(id).toMatch(/^[\w-]{43}$/);
  expect(warnings).toEqual(["`genid`", "`secret`", "MemoryStore", "`req.sessionID`"]);
});
