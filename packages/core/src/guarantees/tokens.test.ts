import { describe, expect, it } from "vitest";
import {
  BACKENDS,
  COOKIE,
  createApp,
  DAY,
  HOUR,
  increment,
  MINUTE,
  OTHER_SECRET,
  SECOND,
  SECRET,
  signedIn,
} from "../app.fixture.ts";

const generationOf = (token) => Number(token.split(".")[2]);
const whoIs = async (app, cookie) => (await app.send(cookie, (session) => session.userId)).value;

const STRICT = { rotation: { grace: "60s" } };

describe("3. Rotation signs nobody out", () => {
  it("offers every parallel request the same token, and writes nothing", async () => {
    const { browser, store, wait } = await signedIn({ renewEvery: "1d" });
    wait(HOUR);
    const requests = await Promise.all(Array.from({ length: 30 }, () => browser.begin()));
    const responses = await Promise.all(requests.map((finish) => finish()));

    expect(new Set(responses.map(({ cookies }) => cookies[0])).size).toBe(1);
    expect(generationOf(browser.token())).toBe(1);
    expect(store.calls).not.toContain("put");
  });

  it("keeps the id, and is confirmed once by the requests that bring the new token", async () => {
    const { browser, wait, eventTypes } = await signedIn();
    const id = await browser.id();
    wait(HOUR);
    await browser.visit();
    expect(eventTypes()).toEqual([]);

    const requests = await Promise.all(Array.from({ length: 10 }, () => browser.begin()));
    await Promise.all(requests.map((finish, at) => finish(at % 2 ? increment : undefined)));
    expect(eventTypes()).toEqual(["rotated"]);
    expect([await browser.id(), await browser.read()]).toEqual([id, { n: 5 }]);
  });

  it("keeps the old token good for as long as every offer is lost", async () => {
    const { app, browser, wait } = await signedIn();
    for (let day = 0; day < 5; day++) {
      wait(DAY);
      const { value, cookies } = await app.send(browser.header(), (session) => session.userId);
      expect([value, generationOf(cookies[0])]).toEqual(["ada", 1]);
    }
  });

  async function rotated(options) {
    const context = await signedIn(options);
    const old = context.browser.header();
    context.wait(HOUR);
    await context.browser.visit();
    await context.browser.visit();
    context.events.length = 0;
    return { ...context, old };
  }

  it("accepts the token before for the grace, and brings its holder up to date", async () => {
    const { app, browser, old, wait } = await rotated();
    wait(60 * SECOND);
    const { value, cookies } = await app.send(old, (session) => session.userId);
    expect(value).toBe("ada");
    expect(cookies[0]).toContain(browser.token());
  });

  it("ends the session when an old token comes after a given grace", async () => {
    const { app, browser, old, wait, events } = await rotated(STRICT);
    wait(60 * SECOND + 1);
    const { value, cookies } = await app.send(old, (session) => session.userId);

    expect([value, cookies]).toEqual([undefined, []]);
    expect(events).toMatchObject([{ type: "token-reuse", userId: "ada" }]);
    expect(await browser.userId()).toBeUndefined();
  });

  it("gives that grace to no token that was replaced a rotation earlier", async () => {
    const { app, browser, old, wait } = await rotated(STRICT);
    wait(HOUR);
    await browser.visit();
    await browser.visit();
    expect(generationOf(browser.token())).toBe(2);
    expect(await whoIs(app, old)).toBeUndefined();
  });

  it("judges a slow request by when it arrived", async () => {
    const { browser, sessions, wait } = await signedIn();
    const upload = sessions.open(
      new Request("https://localhost/", { headers: { cookie: browser.header() } }),
    );
    for (let hour = 0; hour < 3; hour++) {
      wait(HOUR);
      await browser.visit();
      await browser.visit();
    }
    wait(10 * MINUTE);
    increment(await upload.load());
    const response = await upload.commit(new Response());

    expect(response.headers.getSetCookie()).toEqual([]);
    expect(await browser.read()).toEqual({ n: 1 });
  });

  it("does not hand a browser an older token in a late response", async () => {
    const { browser, wait } = await signedIn();
    wait(HOUR);
    const finish = await browser.begin();
    for (const pause of [0, 0, HOUR, 0]) {
      wait(pause);
      await browser.visit();
    }
    await finish();
    expect(generationOf(browser.token())).toBe(2);
  });

  it.each(["old first", "new first"])("sees no theft in two cookies, %s", async (order) => {
    const { app, browser, old, wait } = await rotated();
    wait(10 * MINUTE);
    const both = order === "old first" ? [old, browser.header()] : [browser.header(), old];
    expect(await whoIs(app, both.join("; "))).toBe("ada");
  });

  it("never ends a session for a peek", async () => {
    const { browser, sessions, old, wait, eventTypes } = await rotated(STRICT);
    wait(10 * MINUTE);
    expect(await sessions.peek(new Headers({ cookie: old }))).toBeUndefined();
    expect(eventTypes()).toEqual(["superseded"]);
    expect(await browser.userId()).toBe("ada");
  });

  it("signs nobody out between servers whose clocks differ", async () => {
    const { app, browser, wait } = await signedIn();
    const behind = app.redeploy({ now: () => app.clock.time - 5 * SECOND });
    for (let step = 0; step < 40; step++) {
      browser.app = step % 3 ? app : behind;
      expect(await browser.userId()).toBe("ada");
      wait(step % 2 ? SECOND : 30 * MINUTE);
    }
    expect(generationOf(browser.token())).toBeGreaterThan(5);
  });

  it("can be turned off", async () => {
    const { browser, wait } = await signedIn({ rotation: false });
    wait(3 * DAY);
    expect((await browser.visit()).cookies).toEqual([]);
  });
});

describe.each(BACKENDS)("5. No fixation (%s)", (_name, options) => {
  it("never gives the login to a token from before it", async () => {
    const app = createApp(options);
    const victim = app.browser();
    await victim.visit((session) => session.set("cart", ["pen"]));
    const [planted, id] = [victim.header(), await victim.id()];

    await victim.visit((session) => session.login("ada"));
    expect(await whoIs(app, planted)).toBeUndefined();
    expect(await victim.id()).not.toBe(id);

    await app.send(planted, (session) => session.destroy());
    expect(await victim.userId()).toBe("ada");
  });
});

describe("5. No fixation", () => {
  it("does not adopt an id that the store does not know", async () => {
    const { app, browser, sessions } = await signedIn();
    const id = await browser.id();
    await sessions.revoke(id);
    await browser.visit(increment);
    expect(await browser.id()).not.toBe(id);
    expect(await app.store.get(id)).toBeUndefined();
  });

  it("kills the old token at once on regenerate, and keeps the data and the lifetime", async () => {
    const { app, browser, wait } = await signedIn();
    const old = browser.header();
    const createdAt = await browser.read((session) => session.createdAt);
    wait(MINUTE);
    const announced = await browser.read((session) => [session.regenerate(), session.id][1]);

    expect(await whoIs(app, old)).toBeUndefined();
    expect(await browser.read((s) => [s.id, s.userId, s.createdAt, s.get("n")])).toEqual([
      announced,
      "ada",
      createdAt,
      0,
    ]);
  });

  it("does not let a late write with the old token into the regenerated session", async () => {
    const { browser } = await signedIn();
    const finish = await browser.begin();
    await browser.visit((session) => session.regenerate());
    await finish(increment);
    expect(await browser.read()).toEqual({ n: 0 });
  });

  describe.each(["login", "regenerate"])("just after a %s", (method) => {
    async function overtaken() {
      const context = await signedIn();
      const old = context.browser.header();
      await context.browser.visit((session) => session[method]("ada"));
      context.events.length = 0;
      return { ...context, sendOld: (work) => context.app.send(old, work) };
    }

    it("a write with the old token starts no session that could replace the new one", async () => {
      const { sendOld, wait, eventTypes } = await overtaken();
      wait(10 * SECOND - 1);
      const { value, cookies } = await sendOld(
        (session) => [increment(session), session.userId][1],
      );
      expect([value, cookies]).toEqual([undefined, []]);
      expect(eventTypes()).toEqual(["moved", "write-dropped"]);

      wait(1);
      expect((await sendOld(increment)).cookies).toHaveLength(1);
    });

    it("a browser that never got the new token can sign in", async () => {
      const { app, sendOld } = await overtaken();
      const [line] = (await sendOld((session) => session.login("bob"))).cookies;
      expect(await whoIs(app, line.split(";")[0])).toBe("bob");
    });
  });

  it("leaves one session of two parallel regenerations", async () => {
    const { browser, sessions } = await signedIn();
    const requests = [await browser.begin(), await browser.begin()];
    await Promise.all(requests.map((finish) => finish((session) => session.regenerate())));
    expect((await sessions.list("ada")).map(({ id }) => id)).toEqual([await browser.id()]);
  });
});

describe("6. A leaked store yields no token", () => {
  it("holds no part of a token", async () => {
    const { browser, store } = await signedIn();
    const tokens = [browser.token()];
    await browser.visit((session) => session.regenerate());
    tokens.push(browser.token());

    const leak = JSON.stringify(store.written);
    for (const [, seed, , signature] of tokens.map((token) => token.split("."))) {
      expect(leak).not.toContain(seed);
      expect(leak).not.toContain(signature);
    }
  });

  it("is never asked about a forged token", async () => {
    const { app, browser, store, eventTypes } = await signedIn();
    const [format, seed, , signature] = browser.token().split(".");
    const { key } = store.written[0];
    const forgeries = [key, `${format}.${key}.0.${signature}`, `${format}.${seed}.1.${signature}`];
    for (const forged of forgeries) expect(await whoIs(app, `${COOKIE}=${forged}`)).toBeUndefined();

    expect(store.calls).toEqual([]);
    expect(eventTypes()).toEqual(["malformed", "bad-signature", "bad-signature"]);
  });
});

describe.each(BACKENDS)("secrets (%s)", (_name, options) => {
  it("reissues a session that it meets under an older secret", async () => {
    const { app, browser } = await signedIn(options);
    const [old, id] = [browser.header(), await browser.id()];
    browser.app = app.redeploy({ secret: [OTHER_SECRET, SECRET] });
    expect((await browser.visit()).cookies).toHaveLength(1);
    expect((await browser.visit()).cookies).toEqual([]);

    browser.app = app.redeploy({ secret: OTHER_SECRET });
    expect([await browser.userId(), await browser.id()]).toEqual(["ada", id]);
    expect(await whoIs(browser.app, old)).toBeUndefined();
  });

  it("takes a secret with a trailing newline for the same secret", async () => {
    const { app, browser } = await signedIn(options);
    expect(await whoIs(app.redeploy({ secret: `${SECRET}\r\n` }), browser.header())).toBe("ada");
  });

  it("asks a function for the secret once, on first use", async () => {
    let calls = 0;
    const browser = createApp({ ...options, secret: () => [calls++, SECRET][1] }).browser();
    await browser.visit();
    expect(calls).toBe(0);
    await browser.visit(increment);
    await browser.visit(increment);
    expect([calls, await browser.read()]).toEqual([1, { n: 2 }]);
  });

  it("stores nothing while that function has no secret to give", async () => {
    const app = createApp({ ...options, secret: () => undefined });
    await expect(app.send("", increment)).rejects.toThrow("`secret` is missing");
    expect(app.store?.calls ?? []).toEqual([]);
  });

  it("lets two managers share a secret and a store, but no token", async () => {
    const { app: shop, browser } = await signedIn(options);
    const admin = shop.redeploy({ cookie: { name: "admin" } });
    const staff = admin.browser();
    await staff.visit((session) => session.login("root"));

    const both = `${browser.header()}; ${staff.header()}`;
    expect([await whoIs(shop, both), await whoIs(admin, both)]).toEqual(["ada", "root"]);
    expect(await whoIs(admin, `admin=${browser.token()}`)).toBeUndefined();
    expect(await whoIs(shop, `${COOKIE}=${staff.client.cookies().admin}`)).toBeUndefined();
  });
});

describe("secrets", () => {
  it("reissues nothing that could overtake a rotation offer", async () => {
    const { app, browser, wait } = await signedIn();
    const { send } = app.redeploy({ secret: [OTHER_SECRET, SECRET] });
    const sentAfter = async (delay) => {
      wait(delay);
      const { cookies } = await send(browser.header());
      return cookies.map(generationOf);
    };
    // A whole grace period lies between the last reissue and the first offer.
    expect(await sentAfter(HOUR - MINUTE - 1)).toEqual([0]);
    expect(await sentAfter(1)).toEqual([]);
    expect(await sentAfter(MINUTE - 1)).toEqual([]);
    expect(await sentAfter(1)).toEqual([1]);
  });
});
