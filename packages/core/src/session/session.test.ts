import { inspect } from "node:util";
import { describe, expect, it } from "vitest";
import { BACKENDS, createApp, destroy, increment, signedIn, withCode } from "../app.fixture.ts";

const thrownBy = (work) => (session) => {
  try {
    work(session);
  } catch (error) {
    return error;
  }
};

describe.each(BACKENDS)("a %s session", (_name, options) => {
  it("starts out new, empty and anonymous", async () => {
    const app = createApp(options);
    const { value } = await app.send("", (s) => [
      s.isNew,
      s.userId,
      s.scopes,
      { ...s.data },
      s.createdAt,
    ]);
    expect(value).toEqual([true, undefined, [], {}, new Date(app.clock.time)]);
  });

  it("keeps the id that it showed before it was saved", async () => {
    const browser = createApp(options).browser();
    const id = await browser.read((session) => [session.id, increment(session)][0]);
    expect(await browser.read((session) => [session.id, session.isNew])).toEqual([id, false]);
  });

  it.each(["id", "userId", "__proto__", "constructor", "toString", "", "a\n,\nb", "😀", "0"])(
    "takes %j for a key like any other",
    async (key) => {
      const { browser } = await signedIn(options);
      expect(await browser.read((session) => [session.has(key), session.get(key)])).toEqual([
        false,
        undefined,
      ]);
      await browser.visit((session) => session.set(key, { admin: true }));
      expect(await browser.read((s) => [s.get(key), s.get("admin"), s.userId])).toEqual([
        { admin: true },
        undefined,
        "ada",
      ]);
      await browser.visit((session) => session.delete(key));
      expect(await browser.read()).toEqual({ n: 0 });
    },
  );

  it("gives values back as they were set", async () => {
    const values = [
      "😀",
      "\ud800",
      "\0",
      "123",
      "null",
      '{"a":1}',
      "\n]",
      ",\n",
      "",
      0,
      false,
      null,
      [[]],
      { a: {} },
    ];
    const { browser } = await signedIn(options);
    await browser.visit((session) => values.map((value, at) => session.set(`v${at}`, value)));
    expect(await browser.read((session) => values.map((_, at) => session.get(`v${at}`)))).toEqual(
      values,
    );
  });

  it("saves what is changed in place", async () => {
    const { browser } = await signedIn(options);
    await browser.visit((session) => {
      const cart = [];
      session.set("cart", cart);
      cart.push("pen");
    });
    await browser.visit((session) => {
      session.get("cart").push("ink");
      session.data.theme = "dark";
      delete session.data.n;
    });
    expect(await browser.read()).toEqual({ cart: ["pen", "ink"], theme: "dark" });
  });

  it("counts a change in place before an update", async () => {
    const { browser } = await signedIn(options);
    await browser.visit((session) => {
      session.data.n = 10;
      increment(session);
    });
    expect(await browser.read()).toEqual({ n: 11 });
  });

  it("deletes a key that is set or updated to undefined", async () => {
    const { browser } = await signedIn(options);
    await browser.visit((session) => session.set("m", 1));
    await browser.visit((session) => [session.set("n", undefined), session.update("m", () => {})]);
    expect(await browser.read((session) => Object.keys(session.data))).toEqual([]);
  });

  it("keeps a flash until it is taken, and only until then", async () => {
    const { browser } = await signedIn(options);
    await browser.visit((session) => session.flash("notice", { text: "Saved" }));
    await browser.visit(increment);
    expect(await browser.read()).toEqual({ n: 1 });

    const takeTwice = (session) => [session.take("notice"), session.take("notice")];
    expect(await browser.read(takeTwice)).toEqual([{ text: "Saved" }, undefined]);
    expect(await browser.read(takeTwice)).toEqual([undefined, undefined]);
  });

  it("takes an ordinary value too", async () => {
    const { browser } = await signedIn(options);
    expect([await browser.read((session) => session.take("n")), await browser.read()]).toEqual([
      0,
      {},
    ]);
  });

  it("starts a new session for a message after destroy", async () => {
    const { browser } = await signedIn(options);
    const id = await browser.id();
    await browser.visit((session) => {
      session.destroy();
      expect([session.isNew, session.userId, session.has("n")]).toEqual([true, undefined, false]);
      session.flash("notice", "You are signed out");
    });
    expect(
      await browser.read((s) => [s.id === id, s.userId, { ...s.data }, s.take("notice")]),
    ).toEqual([false, undefined, {}, "You are signed out"]);
  });

  it("keeps anonymous data and the same user's at login, but never another user's", async () => {
    const browser = createApp(options).browser();
    await browser.visit((session) => session.set("cart", ["pen"]));
    await browser.visit((session) => session.login("ada", { scopes: ["admin"] }));
    expect(await browser.read((session) => session.scopes)).toEqual(["admin"]);
    await browser.visit((session) => [session.login("ada"), session.flash("notice", "Hello, Ada")]);
    expect(await browser.read((session) => [session.scopes, session.get("cart")])).toEqual([
      [],
      ["pen"],
    ]);

    await browser.visit((session) => {
      session.login("bob");
      expect([session.userId, session.has("cart")]).toEqual(["bob", false]);
      session.set("theme", "dark");
    });
    expect(await browser.read((s) => [{ ...s.data }, s.take("notice")])).toEqual([
      { theme: "dark" },
      undefined,
    ]);
  });

  it("keeps a login that is regenerated in the same request", async () => {
    const browser = createApp(options).browser();
    await browser.visit((session) => [session.login("ada"), session.regenerate()]);
    expect(await browser.userId()).toBe("ada");
  });

  it.each([
    [42],
    [""],
    [undefined],
    ["ada", { scopes: "admin" }],
    ["ada", { remember: "on" }],
    ["ada", { scope: [] }],
  ])("refuses login(%j, %j)", async (userId, loginOptions) => {
    const { value, cookies } = await createApp(options).send(
      "",
      thrownBy((s) => s.login(userId, loginOptions)),
    );
    expect([value.code, cookies]).toEqual([expect.stringMatching(/^INVALID_/), []]);
  });

  it("derives secrets that last as long as its id", async () => {
    const browser = createApp(options).browser();
    const derive = (purpose) => browser.read((session) => session.deriveSecret(purpose));
    const first = await derive("forms");
    expect([first.length, await derive("forms")]).toEqual([43, first]);
    expect(await derive("other")).not.toBe(first);

    const announced = await browser.read((s) => [s.login("ada"), s.deriveSecret("forms")][1]);
    expect(announced).not.toBe(first);
    expect(await derive("forms")).toBe(announced);
  });

  it("shows nothing when it is logged", async () => {
    const { browser } = await signedIn(options);
    await browser.visit((session) => session.set("pin", "hunter2"));
    const shown = await browser.read(
      (session) => inspect(session, { depth: null }) + JSON.stringify(session),
    );
    expect(shown).not.toMatch(/hunter2|[\w-]{43}/);
  });

  it("applies each change once over several saves, even unawaited ones", async () => {
    const { browser } = await signedIn(options);
    await browser.visit(async (session) => {
      increment(session);
      expect(await session.save()).toBe(true);
      for (let count = 0; count < 3; count++) {
        increment(session);
        session.save();
      }
      increment(session);
    });
    expect(await browser.read()).toEqual({ n: 5 });
  });

  it("lets a handler mend a session that was too large to save", async () => {
    const { browser } = await signedIn(options);
    await browser.visit(async (session) => {
      increment(session);
      session.set("essay", "é".repeat(530_000));
      await expect(session.save()).rejects.toMatchObject(withCode("SESSION_TOO_LARGE"));
      session.delete("essay");
    });
    expect(await browser.read()).toEqual({ n: 1 });
  });

  it("refuses a new identity, and changes to a new session, once the response has left", async () => {
    const { app, browser } = await signedIn(options);
    const late = await browser.read((session) => session);
    const lateAndNew = (await app.send("", (session) => session)).value;
    const attempts = [
      () => late.regenerate(),
      () => late.login("bob"),
      () => increment(lateAndNew),
    ];
    for (const attempt of attempts)
      expect(attempt).toThrow(expect.objectContaining(withCode("SESSION_COMMITTED")));
    expect(late.get("n")).toBe(0);
  });
});

describe("a stored session", () => {
  it("ends the token that it had before a login, also the same user's", async () => {
    const { app, browser } = await signedIn();
    const old = browser.header();
    await browser.visit((session) => session.login("ada"));
    expect((await app.send(old, (session) => session.isNew)).value).toBe(true);
  });

  it("does not bring back a flash that was taken while another request wrote", async () => {
    const { browser } = await signedIn();
    await browser.visit((session) => session.flash("notice", "Saved"));
    const finish = await browser.begin();
    await browser.visit((session) => session.take("notice"));
    await finish(increment);
    expect(await browser.read((session) => session.take("notice"))).toBeUndefined();
  });

  it("does not take away a flash that was set again meanwhile", async () => {
    const { browser } = await signedIn();
    await browser.visit((session) => session.flash("notice", "Saved"));
    const finish = await browser.begin((session) => session.take("notice"));
    await browser.visit((session) => session.flash("notice", "Saved"));
    await finish();
    expect(await browser.read((session) => session.take("notice"))).toBe("Saved");
  });

  it("shows other requests' writes after a save, and goes on watching its objects", async () => {
    const { browser } = await signedIn();
    await browser.visit((session) => session.set("cart", []));
    const finish = await browser.begin();
    await browser.visit((session) => [increment(session), session.set("theme", "dark")]);
    await finish(async (session) => {
      const cart = session.get("cart");
      increment(session);
      await session.save();
      expect({ ...session.data }).toEqual({ n: 2, cart: [], theme: "dark" });
      cart.push("pen");
    });
    expect((await browser.read()).cart).toEqual(["pen"]);
  });

  it("reloads, with its unsaved changes on top", async () => {
    const { browser } = await signedIn();
    await browser.visit((session) => session.set("old", 1));
    const finish = await browser.begin(increment);
    await browser.visit((session) => [session.set("n", 10), session.delete("old")]);
    const { value } = await finish(async (session) => [
      await session.reload(),
      { ...session.data },
    ]);
    expect([value, await browser.read()]).toEqual([[true, { n: 11 }], { n: 11 }]);
  });

  it("learns by reloading that it has been revoked", async () => {
    const { browser, sessions } = await signedIn();
    const late = await browser.read((session) => session);
    expect(await late.reload()).toBe(true);
    await sessions.revokeAll("ada");
    expect([await late.reload(), late.userId, { ...late.data }]).toEqual([false, undefined, {}]);
  });

  it("can still be saved once the response has left", async () => {
    const { browser } = await signedIn();
    const late = await browser.read((session) => [increment(session), session][1]);
    await browser.visit(increment);
    increment(late);
    expect([await late.save(), await browser.read()]).toEqual([true, { n: 3 }]);

    await browser.visit(destroy);
    increment(late);
    expect(await late.save()).toBe(false);
  });

  it("saves a change that comes after the response by itself, or reports that it could not", async () => {
    const { browser, store, eventTypes } = await signedIn();
    const late = await browser.read((session) => session);
    store.takeCalls();
    increment(late);
    increment(late);
    await new Promise(setImmediate);
    expect([store.takeCalls(), await browser.read()]).toEqual([["put"], { n: 2 }]);

    late.set("essay", "x".repeat(2 ** 20));
    await new Promise(setImmediate);
    expect(eventTypes()).toEqual(["store-error"]);
  });

  it.each(["destroy", "regenerate", "save", "reload"])(
    "tells that %s takes no callback",
    async (method) => {
      const { browser } = await signedIn();
      await expect(browser.visit((session) => session[method](() => {}))).rejects.toThrow(
        "no callbacks",
      );
      expect(await browser.userId()).toBe(method === "destroy" ? undefined : "ada");
    },
  );

  it("is removed by a destroy that comes after the response", async () => {
    const { browser } = await signedIn();
    (await browser.read((session) => session)).destroy();
    await new Promise(setImmediate);
    expect(await browser.userId()).toBeUndefined();
  });

  it("cannot save the changes of a failed request afterwards", async () => {
    const { browser } = await signedIn();
    let late;
    await browser.visit((session) => {
      late = session;
      increment(session);
      return new Response(null, { status: 500 });
    });
    await expect(late.save()).rejects.toMatchObject(withCode("SESSION_COMMITTED"));
    expect(await browser.read()).toEqual({ n: 0 });
  });

  it("holds up to 1 MiB, or what its store says", async () => {
    const { app, browser, store } = await signedIn();
    const write = (size) => browser.visit((session) => session.set("essay", "x".repeat(size)));
    await write(1024 * 1024 - 200);
    await expect(write(1024 * 1024)).rejects.toThrow(
      /takes 1048\d+ bytes, and the limit is 1048576/,
    );

    browser.app = app.redeploy({ store: { ...store, maxSize: 65_536 }, encrypt: "upgrade" });
    await write(40_000);
    await expect(write(50_000)).rejects.toMatchObject(withCode("SESSION_TOO_LARGE"));
  });
});

describe("a sealed session", () => {
  it("refuses any change once the response has left", async () => {
    const { browser } = await signedIn({ store: undefined });
    const late = await browser.read((session) => session);
    expect(() => increment(late)).toThrow("response has been sent");
    expect(() => late.destroy()).toThrow("response has been sent");
    late.data.n = 5;
    await expect(late.save()).rejects.toMatchObject(withCode("SESSION_COMMITTED"));
  });
});
