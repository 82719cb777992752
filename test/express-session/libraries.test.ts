import "reflect-metadata";
import { createHash } from "node:crypto";
import { Controller, Get, Module, Session } from "@nestjs/common";
import { NestFactory } from "@nestjs/core";
import flash from "connect-flash";
import cookieParser from "cookie-parser";
import { doubleCsrf } from "csrf-csrf";
import { csrfSync } from "csrf-sync";
import { Passport } from "passport";
import { Strategy as LocalStrategy } from "passport-local";
import OAuth2Strategy from "passport-oauth2";
import { describe, expect, it } from "vitest";
import { browser, EXPRESSES, onBoth, ours, QUIET, real, SECRET, serve } from "./harness.ts";

function newPassport() {
  const passport = new Passport();
  passport.serializeUser((user, done) => done(null, user.name));
  passport.deserializeUser((name, done) => done(null, { name }));
  return passport;
}

const withUserId = (options) =>
  ours({ ...options, handstamp: { userId: (session) => session.passport?.user } });

describe.each(EXPRESSES)("%s", (_, express) => {
  function newApp(session, options) {
    const app = express().use(express.urlencoded({ extended: false }));
    return app.use(session({ ...QUIET, ...options }));
  }

  function localApp(session, options, loginOptions) {
    const passport = newPassport();
    const verify = (name, password, done) =>
      password === "right" ? done(null, { name }) : done(null, false, { message: "Wrong." });
    passport.use(new LocalStrategy(verify));
    const results = { successRedirect: "/", failureRedirect: "/", failureFlash: true };
    return newApp(session, options)
      .use(flash(), passport.session())
      .post("/login", passport.authenticate("local", { ...results, ...loginOptions }))
      .post("/logout", (req, res) => req.logout(loginOptions, () => res.redirect("/")))
      .post("/cart", (req, res) => {
        req.session.cart = ["tea"];
        res.end();
      })
      .get("/", (req, res) =>
        res.json({ user: req.user?.name, cart: req.session.cart, errors: req.flash("error") }),
      );
  }

  it.each([
    [{}, {}],
    [{}, { keepSessionInfo: true }],
    [{ resave: true, saveUninitialized: true, rolling: true, cookie: { maxAge: 600_000 } }, {}],
  ])("passport-local and connect-flash, with %j and %j", async (options, loginOptions) => {
    async function program(session) {
      const ada = browser(await serve(localApp(session, options, loginOptions)));
      const steps = [];
      const step = async (path, form) => {
        const before = ada.copy();
        const response = await ada.send(path, { form });
        steps.push({
          response,
          page: (await ada.send("/")).body,
          old: (await before.send("/")).body,
        });
      };
      await step("/cart", {});
      await step("/login", { username: "ada", password: "wrong" });
      await step("/login", { username: "ada", password: "right" });
      await step("/login", { username: "ada", password: "right" });
      await step("/login", { username: "bob", password: "right" });
      await step("/logout", {});
      return steps;
    }
    const steps = await onBoth(program);
    expect(await program(withUserId)).toEqual(steps);

    const users = (name) => steps.map((step) => step[name].user ?? "-").join(" ");
    expect([users("page"), users("old")]).toEqual(["- - ada ada bob -", "- - - - - -"]);
    expect(steps[1].page.errors).toEqual(["Wrong."]);
    expect(steps[5].page.cart).toEqual(loginOptions.keepSessionInfo && ["tea"]);
  });

  /** Gives a token only for the verifier of the challenge that it was shown. */
  function provider() {
    const challenges = new Map();
    return express()
      .use(express.urlencoded({ extended: false }))
      .get("/authorize", ({ query }, res) => {
        const code = `code-${challenges.size}`;
        challenges.set(code, query.code_challenge);
        res.redirect(`${query.redirect_uri}?code=${code}&state=${query.state}`);
      })
      .post("/token", ({ body }, res) => {
        const challenge = createHash("sha256").update(`${body.code_verifier}`).digest("base64url");
        if (challenge === challenges.get(body.code)) res.json({ access_token: "ada" });
        else res.status(400).json({ error: "invalid_grant" });
      });
  }

  function oauthApp(session, issuer, options) {
    const passport = newPassport();
    const urls = { authorizationURL: `${issuer}/authorize`, tokenURL: `${issuer}/token` };
    const client = { clientID: "app", callbackURL: "/callback", state: true, pkce: true };
    const verify = (name, _refresh, _profile, done) => done(null, { name });
    passport.use(new OAuth2Strategy({ ...urls, ...client }, verify));
    return newApp(session, options)
      .use(passport.session())
      .get("/login", passport.authenticate("oauth2"))
      .get("/callback", passport.authenticate("oauth2", { successRedirect: "/" }))
      .get("/", (req, res) => res.json(req.user?.name ?? null));
  }

  /** Goes to the provider, and returns the path that it sends the browser back to. */
  async function authorize(client) {
    const { location } = await client.send((await client.send("/login")).location);
    return location.replace(/^http:\/\/[^/]+/, "");
  }

  it("passport-oauth2, with state and PKCE", async () => {
    const steps = await onBoth(async (session) => {
      const origin = await serve(oauthApp(session, await serve(provider())));
      const [ada, stranger] = [browser(origin), browser(origin)];
      const forged = (await authorize(ada)).replace("state=", "state=x");
      const refused = await ada.send(forged);
      const callback = await authorize(ada);
      const stolen = await stranger.send(callback);
      const accepted = await ada.send(callback);
      return [refused, stolen, accepted, await ada.send("/"), await ada.send(callback)];
    });
    expect(steps.map(({ status }) => status)).toEqual([403, 403, 302, 200, 403]);
    expect(steps[3].body).toBe("ada");
  });

  it("passport-oauth2 finishes a sign-in that began before the switch", async () => {
    const [issuer, store] = [await serve(provider()), new real.MemoryStore()];
    const before = browser(await serve(oauthApp(real, issuer, { store })));
    const callback = await authorize(before);
    const after = before.at(await serve(oauthApp(ours, issuer, { store })));
    await after.send(callback);
    expect((await after.send("/")).body).toBe("ada");
  });

  function syncApp(session, options) {
    const { generateToken, csrfSynchronisedProtection } = csrfSync();
    return formApp(
      newApp(session, options),
      (req) => generateToken(req),
      csrfSynchronisedProtection,
    );
  }

  function doubleApp(session, options) {
    const { generateCsrfToken, doubleCsrfProtection } = doubleCsrf({
      getSecret: () => SECRET,
      getSessionIdentifier: (req) => req.session.id,
      cookieName: "csrf",
      cookieOptions: { secure: false },
    });
    const app = newApp(session, { ...options, saveUninitialized: true }).use(cookieParser());
    return formApp(app, generateCsrfToken, doubleCsrfProtection);
  }

  function formApp(app, generate, protect) {
    return app
      .get("/form", (req, res) => res.json(generate(req, res)))
      .get("/regenerate", (req, res) => req.session.regenerate(() => res.end()))
      .post("/", protect, (_req, res) => res.end())
      .use((error, _req, res, _next) => res.sendStatus(error.status));
  }

  const post = async (client, token) =>
    (await client.send("/", { method: "POST", headers: { "x-csrf-token": token } })).status;

  describe.each([
    ["csrf-sync", syncApp],
    ["csrf-csrf", doubleApp],
  ])("%s", (_, makeApp) => {
    it("accepts a session's own token until it is regenerated", async () => {
      const statuses = await onBoth(async (session) => {
        const origin = await serve(makeApp(session));
        const [ada, bob] = [browser(origin), browser(origin)];
        const [token, other] = [(await ada.send("/form")).body, (await bob.send("/form")).body];
        const statuses = [await post(ada, token), await post(ada, other), await post(ada, "")];
        await ada.send("/regenerate");
        return [...statuses, await post(ada, token)];
      });
      expect(statuses).toEqual([200, 403, 403, 403]);
    });

    it("accepts a form that was opened before the switch", async () => {
      const store = new real.MemoryStore();
      const before = browser(await serve(makeApp(real, { store })));
      const token = (await before.send("/form")).body;
      const after = before.at(await serve(makeApp(ours, { store })));
      expect([await post(after, token), await post(after, token)]).toEqual([200, 200]);
    });
  });
});

it("NestJS gives it to @Session()", async () => {
  class Visits {
    count(session) {
      session.visits = (session.visits ?? 0) + 1;
      return { visits: session.visits };
    }
  }
  class App {}
  // What the decorators' syntax would do.
  const { prototype } = Visits;
  Session()(prototype, "count", 0);
  Get()(prototype, "count", Object.getOwnPropertyDescriptor(prototype, "count"));
  Controller()(Visits);
  Module({ controllers: [Visits] })(App);

  const [, second] = await onBoth(async (session) => {
    const app = await NestFactory.create(App, { logger: false });
    await app.use(session(QUIET)).init();
    const ada = browser(await serve(app.getHttpServer()));
    return [await ada.send("/"), await ada.send("/")];
  });
  expect(second.body).toEqual({ visits: 2 });
});
