import { createHash } from "node:crypto";
import cookie from "@fastify/cookie";
import csrfProtection from "@fastify/csrf-protection";
import flash from "@fastify/flash";
import formbody from "@fastify/formbody";
import { Authenticator } from "@fastify/passport";
import Fastify from "fastify";
import { memoryStore } from "handstamp";
import LocalStrategy from "passport-local";
import OAuth2Strategy from "passport-oauth2";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { BACKENDS, createGate, fail, faultyStore, startApp } from "./support.ts";

const ADA = { username: "ada", password: "right" };

/** An app as the READMEs of the three plugins have it. `users.find` can be made to fail. */
async function startSite(options, { passportOptions, loginOptions, serialize, ...rest } = {}) {
  const users = { find: async (name) => ({ name }) };
  const passport = new Authenticator(passportOptions);
  passport.registerUserSerializer(async (user) => serialize?.(user) ?? user.name);
  passport.registerUserDeserializer((stored) => users.find(stored.name ?? stored));
  passport.use(
    new LocalStrategy((name, password, done) =>
      done(null, password === "right" && { name }, { type: "error", message: "Wrong password" }),
    ),
  );
  const afterLogin = vi.fn(async ({ user }) => user);

  async function build(app) {
    await app.register(formbody);
    await app.register(passport.initialize());
    await app.register(passport.secureSession());
    app.get("/", async ({ user, session }) => {
      const { passport: _, ...values } = session.data;
      return { user: user?.name, userId: session.userId, values };
    });
    app.get("/cart", async ({ session }) => session.set("cart", ["tea"]));
    app.get("/messages", async (_request, reply) => reply.flash());
    app.post("/login", { preValidation: passport.authenticate("local", loginOptions) }, afterLogin);
    app.post("/logout", async (request) => {
      await request.logOut();
      if (request.body.flash) request.flash("info", request.body.flash);
      return request.body.fail ? fail() : "Bye";
    });
    await rest.build?.(app, passport);
  }
  return { ...(await startApp(options, build, rest.pluginOptions)), users, afterLogin };
}

const SIGNED_IN = { user: "ada", userId: "ada", values: {} };
const SIGNED_OUT = { values: {} };

describe.each(BACKENDS)("@fastify/passport, %s", (_name, backend) => {
  it("signs in to an empty session with a new token, and out again", async () => {
    const { browser, problems, afterLogin } = await startSite(backend(), {
      loginOptions: { successRedirect: "/" },
    });
    await browser.fetch("/cart");
    const before = browser.cookie();
    expect(await (await browser.post("/login", ADA)).json()).toEqual(SIGNED_IN);
    expect(browser.cookie()).not.toBe(before);
    expect(afterLogin).not.toHaveBeenCalled();

    await browser.fetch("/cart");
    await browser.post("/logout");
    expect(browser.cookies()).toEqual({});
    expect(problems).toEqual([]);
  });

  it.each([
    ["keepSessionInfo", { loginOptions: { keepSessionInfo: true } }, {}],
    ["clearSessionIgnoreFields", { passportOptions: { clearSessionIgnoreFields: ["cart"] } }, {}],
    ["clearSessionOnLogin", { passportOptions: { clearSessionOnLogin: false } }, { cart: ["tea"] }],
  ])("keeps the cart as `%s` says", async (_option, settings, afterLogout) => {
    const { browser } = await startSite(backend(), settings);
    await browser.fetch("/cart");
    await browser.post("/login", ADA);
    expect(await browser.json("/")).toEqual({ ...SIGNED_IN, values: { cart: ["tea"] } });
    await browser.post("/logout");
    expect(await browser.json("/")).toEqual({ values: afterLogout });
  });

  it("gives the next user nothing of the one before", async () => {
    const { browser } = await startSite(backend(), { loginOptions: { keepSessionInfo: true } });
    await browser.post("/login", ADA);
    await browser.fetch("/cart");
    await browser.post("/login", { ...ADA, username: "bob" });
    expect(await browser.json("/")).toEqual({ user: "bob", userId: "bob", values: {} });
  });

  it("answers a wrong password with a 401 and a flash, and does not run the handler", async () => {
    const { browser, afterLogin, problems } = await startSite(backend(), {
      loginOptions: { failureFlash: true },
    });
    expect((await browser.post("/login", { ...ADA, password: "wrong" })).status).toBe(401);
    expect(await browser.json("/messages")).toEqual({ error: ["Wrong password"] });
    expect(await browser.json("/messages")).toEqual({});
    expect(afterLogin).not.toHaveBeenCalled();
    expect(problems).toEqual([]);
  });

  it("shows a flash that is set after the logout", async () => {
    const { browser } = await startSite(backend());
    await browser.post("/login", ADA);
    await browser.post("/logout", { flash: "Goodbye" });
    expect(await browser.json("/messages")).toEqual({ info: ["Goodbye"] });
    expect(await browser.json("/")).toEqual(SIGNED_OUT);
  });

  it("signs out although the handler then throws", async () => {
    const { browser } = await startSite(backend());
    await browser.post("/login", ADA);
    expect((await browser.post("/logout", { fail: "yes" })).status).toBe(500);
    expect(await browser.json("/")).toEqual(SIGNED_OUT);
  });

  it("signs out a user who has been deleted, and nobody during an outage", async () => {
    const { browser, users } = await startSite(backend());
    await browser.post("/login", ADA);
    const { find } = users;
    users.find = async () => fail();
    expect((await browser.fetch("/")).status).toBe(500);
    users.find = find;
    expect(await browser.json("/")).toEqual(SIGNED_IN);

    users.find = async () => null;
    expect(await browser.json("/")).toEqual(SIGNED_OUT);
    expect(browser.cookies()).toEqual({});
  });

  it("signs in from a browser that holds a deleted user's session", async () => {
    const { browser, users } = await startSite(backend());
    await browser.post("/login", { ...ADA, username: "gone" });
    users.find = async (name) => (name === "gone" ? null : { name });
    await browser.post("/login", ADA);
    expect(await browser.json("/")).toEqual(SIGNED_IN);
  });

  it("runs passport-oauth2 with `state` and PKCE", async () => {
    let challenge;
    const provider = Fastify({ forceCloseConnections: true }).register(formbody);
    provider.post("/token", async ({ body }) => {
      expect(createHash("sha256").update(body.code_verifier).digest("base64url")).toBe(challenge);
      return { access_token: "ada" };
    });
    const issuer = await provider.listen({ host: "127.0.0.1", port: 0 });
    onTestFinished(() => provider.close());

    const { browser, newBrowser } = await startSite(backend(), {
      build(app, passport) {
        const urls = { authorizationURL: `${issuer}/authorize`, tokenURL: `${issuer}/token` };
        const options = { ...urls, clientID: "app", state: true, pkce: true };
        passport.use(
          new OAuth2Strategy(options, (name, _refresh, _profile, done) => done(null, { name })),
        );
        app.get("/oauth", passport.authenticate("oauth2", { successRedirect: "/" }));
      },
    });
    const { searchParams } = new URL((await browser.fetch("/oauth")).headers.get("location"));
    challenge = searchParams.get("code_challenge");
    const callback = `/oauth?code=1&state=${searchParams.get("state")}`;
    expect((await newBrowser().fetch(callback)).status).toBe(403);
    expect(await browser.json(callback)).toEqual(SIGNED_IN);
  });
});

describe("@fastify/passport and core's guarantees", () => {
  it("lists and revokes Passport's sessions, and kills the tokens from before", async () => {
    const { browser, sessions, url } = await startSite({ store: memoryStore() });
    const seenWith = async (cookie) => (await fetch(url, { headers: { cookie } })).json();
    await browser.fetch("/cart");
    const anonymous = browser.cookie();
    await browser.post("/login", ADA);
    expect(await seenWith(anonymous)).toEqual(SIGNED_OUT);

    const signedIn = browser.cookie();
    await browser.post("/logout");
    expect(await seenWith(signedIn)).toEqual(SIGNED_OUT);

    await browser.post("/login", ADA);
    expect(await sessions.revokeAll("ada")).toBe(1);
    expect(await browser.json("/")).toEqual(SIGNED_OUT);
  });

  it.each([
    ["login", "/logout", "/login", SIGNED_IN],
    ["logout", "/login", "/logout", SIGNED_OUT],
  ])("lets no slow request undo a %s", async (_name, first, second, expected) => {
    const gate = createGate();
    const { browser } = await startSite(
      { store: memoryStore() },
      {
        build: (app) =>
          app.get("/slow", async ({ session }) => {
            await gate.wait();
            session.set("late", true);
          }),
      },
    );
    await browser.post(first, ADA);
    await browser.fetch("/cart");
    const slow = browser.fetch("/slow");
    const resume = await gate.reached;
    await browser.post(second, ADA);
    resume();
    expect((await slow).status).toBe(200);
    expect(await browser.json("/")).toEqual(expected);
  });

  it.each([
    ["a number", () => 0, undefined, "0"],
    ["an object's `id`", ({ name }) => ({ id: 7, name }), undefined, "7"],
    ["`passportUserId`", ({ name }) => ({ name }), ({ name }) => `user:${name}`, "user:ada"],
  ])("takes the `userId` from %s", async (_name, serialize, passportUserId, userId) => {
    const { browser } = await startSite({}, { serialize, pluginOptions: { passportUserId } });
    await browser.post("/login", ADA);
    expect(await browser.json("/")).toMatchObject({ userId });
  });

  it("warns once of users with no id, who do not inherit another's", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const serialize = ({ name }) => (name === "ada" ? name : { name });
    const { browser } = await startSite({}, { serialize });
    for (const username of ["ada", "bob", "eve"]) {
      await browser.post("/login", { ...ADA, username });
    }
    expect(await browser.json("/")).toEqual({ user: "eve", values: {} });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("passportUserId")]]);
  });
});

describe.each(BACKENDS)("@fastify/csrf-protection, %s", (_name, backend) => {
  describe.each(["@fastify/session", "@fastify/secure-session", "@fastify/cookie"])(
    "with `sessionPlugin: %j`",
    (sessionPlugin) => {
      const startProtected = (options, csrfOptions, userInfo) =>
        startSite(options, {
          async build(app, passport) {
            if (sessionPlugin === "@fastify/cookie") await app.register(cookie);
            await app.register(csrfProtection, { sessionPlugin, ...csrfOptions });
            app.get("/form", async (_request, reply) => ({ _csrf: reply.generateCsrf(userInfo) }));
            const preHandler = [app.csrfProtection, passport.authenticate("local")];
            app.post("/form", { preHandler }, async () => "Welcome");
          },
        });

      it.each([
        ["", {}, undefined],
        [
          ", with `userInfo`",
          { getUserInfo: () => "a", csrfOpts: { hmacKey: "k" } },
          { userInfo: "a" },
        ],
      ])("takes a browser's own token and no other%s", async (_name, csrfOptions, userInfo) => {
        const { browser, newBrowser } = await startProtected(backend(), csrfOptions, userInfo);
        const [own, other] = [await browser.json("/form"), await newBrowser().json("/form")];
        expect((await browser.post("/form", ADA)).status).toBe(403);
        expect((await browser.post("/form", { ...ADA, ...other })).status).toBe(403);
        expect((await browser.post("/form", { ...ADA, ...own })).status).toBe(200);
        expect(await browser.json("/")).toEqual(SIGNED_IN);
      });

      it("signs in on a second click, when the answer to the first was dropped", async () => {
        const { browser, url } = await startProtected(backend());
        const fields = { ...ADA, ...(await browser.json("/form")) };
        const [body, headers] = [new URLSearchParams(fields), { cookie: browser.cookie() }];
        expect((await fetch(`${url}/form`, { method: "POST", body, headers })).status).toBe(200);
        expect((await browser.post("/form", fields)).status).toBe(200);
        expect(await browser.json("/")).toEqual(SIGNED_IN);
      });
    },
  );
});

describe("@fastify/flash", () => {
  function startFlashing(options, pause = () => {}) {
    return startApp(options, async (app) => {
      await app.register(flash);
      app.get("/add/:type/:text", async (request) => {
        if ("slow" in request.query) await pause();
        return request.flash(request.params.type, request.params.text);
      });
      app.get("/take/:type?", async (request, reply) => {
        if ("slow" in request.query) await pause();
        return reply.flash(request.params.type);
      });
    });
  }

  it.each(BACKENDS)("shows each message once, by type, %s", async (_name, backend) => {
    const { browser } = await startFlashing(backend());
    expect(await browser.json("/add/info/a")).toBe(1);
    expect(await browser.json("/add/info/a")).toBe(2);
    await browser.fetch("/add/error/b");
    expect(await browser.json("/take/info")).toEqual(["a", "a"]);
    expect(await browser.json("/take")).toEqual({ error: ["b"] });
    expect(await browser.json("/take")).toEqual({});
  });

  it("starts no session, and writes nothing, for a page that finds no message", async () => {
    const { store, faults } = faultyStore();
    const { browser } = await startFlashing({ store });
    faults.before = vi.fn();
    expect(await browser.json("/take")).toEqual({});
    expect(await browser.json("/take/info")).toEqual([]);
    expect(browser.cookies()).toEqual({});
    expect(faults.before).not.toHaveBeenCalled();
  });

  it.each([
    ["takes", "/take?slow", { info: ["second"] }],
    ["adds", "/add/info/third?slow", { info: ["first", "second", "third"] }],
  ])("keeps a message that arrives while another request %s", async (_name, path, expected) => {
    const gate = createGate();
    const { browser } = await startFlashing({ store: memoryStore() }, gate.wait);
    await browser.fetch("/add/info/first");
    const slow = browser.fetch(path);
    const resume = await gate.reached;
    await browser.fetch("/add/info/second");
    resume();
    await slow;
    expect(await browser.json("/take")).toEqual(expected);
  });
});
