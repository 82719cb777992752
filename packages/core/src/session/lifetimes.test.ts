import { describe, expect, it } from "vitest";
import {
  BACKENDS,
  createApp,
  DAY,
  destroy,
  HOUR,
  increment,
  MINUTE,
  signedIn,
  withCode,
} from "../app.fixture.ts";

const maxAgeOf = ({ cookies }) => /Max-Age=(\d+)/.exec(cookies[0])?.[1];

describe.each([...BACKENDS, ["cached", { cache: "1h" }], ["encrypted", { encrypt: true }]])(
  "a session's own lifetime (%s)",
  (_name, options) => {
    async function loggedIn(login, more) {
      const app = createApp({ ...options, ...more });
      const browser = app.browser();
      const response = await browser.visit((session) => session.login("ada", login));
      return { ...app, browser, response };
    }

    it.each([
      ["alone", () => {}],
      ["after regenerate", (session) => session.regenerate()],
      ["after reauthenticate", (session) => session.reauthenticate()],
      [
        "after a login that only changes scopes",
        (session) => session.login("ada", { scopes: ["a"] }),
      ],
    ])("ends it after 15 idle minutes, %s, whatever minLifetime says", async (_when, work) => {
      const { browser, wait } = await loggedIn({ idleTimeout: "15m" }, { minLifetime: "1d" });
      await browser.visit(work);
      for (let count = 0; count < 8; count++) {
        wait(15 * MINUTE - 1);
        expect(await browser.userId()).toBe("ada");
      }
      wait(15 * MINUTE);
      expect(await browser.userId()).toBeUndefined();
    });

    it("may be longer than the manager's, and the cookie follows it", async () => {
      const month = { idleTimeout: "30d", absoluteTimeout: "30d" };
      const { browser, wait, response } = await loggedIn(month, {
        idleTimeout: "1h",
        absoluteTimeout: "12h",
      });
      expect(maxAgeOf(response)).toBe(`${30 * 86_400}`);
      wait(30 * DAY - 1);
      expect(await browser.userId()).toBe("ada");
      wait(1);
      expect(await browser.userId()).toBeUndefined();
    });

    it("can turn a timeout off", async () => {
      const { browser, wait } = await loggedIn({ idleTimeout: false, absoluteTimeout: false });
      wait(300 * DAY);
      expect(await browser.userId()).toBe("ada");
    });

    it("is not passed on to another user, or to a login that gives its own", async () => {
      for (const [userId, login] of [
        ["bob", {}],
        ["ada", { remember: true }],
      ]) {
        const { browser, wait } = await loggedIn({ idleTimeout: "15m" });
        await browser.visit((session) => session.login(userId, login));
        wait(DAY);
        expect(await browser.userId()).toBe(userId);
      }
    });

    it("is changed by setLifetime, which keeps the id and sends the cookie again", async () => {
      const { browser, wait, clock } = await loggedIn({ idleTimeout: "2h" });
      const [id, start] = [await browser.id(), clock.time];
      wait(MINUTE);
      const response = await browser.visit((session) =>
        session.setLifetime({ absoluteTimeout: "1h" }),
      );
      expect(maxAgeOf(response)).toBe(`${59 * 60}`);
      expect(
        maxAgeOf(await browser.visit((session) => session.setLifetime({ remember: false }))),
      ).toBeUndefined();
      expect(await browser.read((s) => [s.id, +s.expiresAt, s.remember])).toEqual([
        id,
        start + HOUR,
        false,
      ]);
    });

    it.each([
      { idleTimeout: 0 },
      { idleTimeout: "soon" },
      { absoluteTimeout: "9y" },
      { idle: "1h" },
    ])("refuses %j", async (bad) => {
      const { browser } = await loggedIn();
      await expect(browser.visit((session) => session.setLifetime(bad))).rejects.toMatchObject(
        withCode("INVALID_OPTION"),
      );
    });
  },
);

describe("a stored session's own lifetime", () => {
  it("sets the store's TTL, and what list shows", async () => {
    const app = createApp();
    await app.send("", (session) => session.login("ada", { idleTimeout: "15m", remember: false }));
    expect(app.store.written).toMatchObject([
      { ttl: 900, value: expect.stringMatching(/^r2\.p\./) },
    ]);
    expect(await app.sessions.list("ada")).toMatchObject([
      { expiresAt: new Date(app.clock.time + 15 * MINUTE), remember: false },
    ]);
    app.wait(15 * MINUTE);
    expect(await app.sessions.list("ada")).toEqual([]);
  });

  it("survives a parallel write and a parallel change of the other timeout", async () => {
    const { browser, wait } = await signedIn();
    const [write, other] = [await browser.begin(), await browser.begin()];
    await browser.visit((session) => session.setLifetime({ idleTimeout: "15m" }));
    await write(increment);
    await other((session) => session.setLifetime({ absoluteTimeout: "1d" }));
    wait(15 * MINUTE);
    expect(await browser.userId()).toBeUndefined();
  });

  it("sends no cookie over a logout", async () => {
    const { browser } = await signedIn();
    const finish = await browser.begin();
    await browser.visit(destroy);
    expect((await finish((session) => session.setLifetime({ remember: true }))).cookies).toEqual(
      [],
    );
  });
});

describe.each(BACKENDS)("step-up and meta (%s)", (_name, options) => {
  it("reauthenticate gives a new id and time, and keeps all else", async () => {
    const app = createApp(options);
    const browser = app.browser();
    const start = new Date(app.clock.time);
    const id = await browser.read((session) => {
      session.login("ada", { scopes: ["a"], remember: false, meta: { ip: "192.0.2.1" } });
      increment(session);
      return session.id;
    });
    app.wait(10 * MINUTE);
    const describeSession = (s) => [
      s.authenticatedAt,
      s.createdAt,
      s.scopes,
      s.remember,
      s.meta,
      s.get("n"),
    ];
    const rest = [false, { ip: "192.0.2.1" }, 1];
    expect(await browser.read((s) => [s.lastSeenAt, ...describeSession(s)])).toEqual([
      start,
      start,
      start,
      ["a"],
      ...rest,
    ]);

    await browser.visit((session) => session.reauthenticate());
    expect(await browser.read(describeSession)).toEqual([
      new Date(app.clock.time),
      start,
      ["a"],
      ...rest,
    ]);
    expect(await browser.id()).not.toBe(id);
    await browser.visit((session) => session.reauthenticate({ scopes: ["b"] }));
    expect(await browser.read((session) => session.scopes)).toEqual(["b"]);
  });

  it("has no authenticatedAt without a proof, and none in the future", async () => {
    const { browser, clock } = await signedIn(options);
    const after = async (authenticatedAt) => {
      await browser.visit((session) => session.login("ada", { authenticatedAt }));
      return browser.read((session) => session.authenticatedAt);
    };
    expect([
      await after(null),
      await after(new Date(5)),
      await after(new Date(clock.time + DAY)),
    ]).toEqual([undefined, new Date(5), new Date(clock.time)]);
  });

  it.each([
    [(session) => session.reauthenticate(), "INVALID_ARGUMENT"],
    [(session) => session.login("ada", { meta: { agent: "é".repeat(520) } }), "INVALID_ARGUMENT"],
    [(session) => session.login("ada", { meta: { at: new Date() } }), "NOT_SERIALIZABLE"],
    [(session) => session.login("ada", { authenticatedAt: 5 }), "INVALID_ARGUMENT"],
  ])("refuses %s", async (work, code) => {
    await expect(createApp(options).send("", work)).rejects.toMatchObject(withCode(code));
  });
});

it("reauthenticate revives no session, whether or not the request knows that it has ended", async () => {
  const { browser, sessions } = await signedIn();
  const requests = [await browser.begin(), await browser.begin()];
  await sessions.revokeAll("ada");
  await requests[0]((session) => session.reauthenticate());
  await requests[1]((session) => session.reload().then(() => session.reauthenticate()));
  expect([await browser.userId(), await sessions.list("ada")]).toEqual([undefined, []]);
});
