import { describe, expect, it, onTestFinished, vi } from "vitest";
import { setUp } from "../app.fixture.ts";
import { refuseUnlessGuest, refuseUnlessUser, requireGuest, requireUser } from "../index.ts";

const ok = () => new Response("ok");
const page = { headers: { accept: "text/html" } };
const post = (headers) => ({ method: "POST", headers: { ...page.headers, ...headers } });

const byCheck = (check) => (sessions, handler, rules) =>
  sessions.wrapHandler(
    async (request) => check(await sessions.get(request), request, rules) ?? handler(request),
  );

describe.each([
  ["the guards", requireUser, requireGuest],
  ["the checks on their own", byCheck(refuseUnlessUser), byCheck(refuseUnlessGuest)],
])("step-up with %s", (_name, forUsers, forGuests) => {
  /** Ada has just signed in, by a clock that is far from the machine's. */
  async function signedIn(rules = { authenticatedWithin: "5m" }, options = {}) {
    let time = Date.now() + 86_400_000;
    const { sessions, visit } = setUp({ now: () => time, ...options });
    async function confirm(request) {
      if (request.method === "POST") (await sessions.get(request)).reauthenticate();
      return ok();
    }
    const routes = {
      "/keys": forUsers(sessions, ok, { redirectTo: "/login", ...rules }),
      "/login": forGuests(sessions, confirm, { redirectTo: "/" }),
    };
    const device = () =>
      visit((request) => routes[new URL(request.url).pathname](request), { userId: "ada" });
    const fetch = await device();
    const sentTo = async () => (await fetch("/keys", page)).headers.get("location");
    return { fetch, device, sentTo, pass: (seconds) => (time += seconds * 1000) };
  }

  it.each([
    ["stored", {}],
    ["cached", { cache: "60s" }],
    ["sealed", { store: undefined }],
  ])("asks a %s session for the password once the time is up", async (_kind, options) => {
    const { fetch, sentTo, pass } = await signedIn(undefined, options);
    pass(300);
    expect((await fetch("/keys", page)).status).toBe(200);
    pass(1);
    const login = await sentTo();
    expect(login).toMatch(/^\/login\?next=%2Fkeys&reason=stale&confirm=[\w-]{22}$/);

    expect((await fetch(login, page)).status).toBe(200);
    expect((await fetch(login, post())).status).toBe(200);
    expect((await fetch("/keys", page)).status).toBe(200);
    // Another tab that still shows the question has nothing left to ask.
    expect((await fetch(login, page)).headers.get("location")).toBe("/keys");
  });

  it("takes the answer from a form whose action has no query", async () => {
    const { fetch, sentTo, pass } = await signedIn();
    pass(301);
    const referer = `https://localhost${await sentTo()}`;
    expect((await fetch("/login", post({ referer: "not a URL" }))).status).toBe(303);
    expect((await fetch("/login", post({ referer }))).status).toBe(200);
    expect((await fetch("/keys", page)).status).toBe(200);
  });

  it("lets no user past the guests' guard who was not sent there", async () => {
    const { fetch, device, sentTo, pass } = await signedIn();
    pass(301);
    const other = await device();
    expect((await other(await sentTo(), page)).status).toBe(303);
    for (const query of ["reason=stale", "reason=stale&confirm=", "reason=stale&confirm=1"]) {
      expect((await fetch(`/login?${query}`, page)).status).toBe(303);
    }
  });

  it("tells a script, and a bearer client, why it got a 401", async () => {
    const { fetch, pass } = await signedIn(undefined, { transport: "header" });
    pass(301);
    const { status, headers } = await fetch("/keys");
    expect([status, headers.get("session-step-up"), headers.get("www-authenticate")]).toEqual([
      401,
      "stale",
      'Bearer error="insufficient_user_authentication", max_age="300"',
    ]);
  });

  it("asks no password of a user who lacks a scope", async () => {
    const { fetch, pass } = await signedIn({ authenticatedWithin: "5m", scopes: ["admin"] });
    pass(301);
    expect((await fetch("/keys", page)).status).toBe(403);
  });

  it("sends a session that is not bound to the sign-in page, and lets it see that page", async () => {
    const { fetch, sentTo } = await signedIn({ bound: true });
    const login = await sentTo();
    expect(login).toContain("reason=unbound");
    expect((await fetch(login, page)).status).toBe(200);
    expect((await fetch("/keys")).headers.get("session-step-up")).toBe("unbound");
  });
});

describe("refuseUnlessUser", () => {
  const request = new Request("https://app.example");
  const ada = { userId: "ada", scopes: [] };

  it("has a browser that may be registering its key try again, for five seconds", () => {
    const headers = { accept: "text/html", cookie: "__Host-session.proof.login=d1" };
    const answerAfter = (age) =>
      refuseUnlessUser(
        { ...ada, authenticatedAt: new Date(Date.now() - age) },
        new Request(request, { headers }),
        { bound: true, redirectTo: "/login" },
      );
    vi.useFakeTimers({ toFake: ["Date"] });
    onTestFinished(() => vi.useRealTimers());
    const waiting = answerAfter(4999);
    expect([waiting.status, waiting.headers.get("refresh")]).toEqual([401, "1"]);
    expect(answerAfter(5000).status).toBe(303);
  });

  it("admits a bound session", () => {
    expect(refuseUnlessUser({ ...ada, isBound: true }, request, { bound: true })).toBeUndefined();
  });

  it("refuses a session that never saw a login, as an adopted one has not", () => {
    expect(refuseUnlessUser(ada, request, { authenticatedWithin: "1y" }).status).toBe(401);
  });

  it("does not speak of step-up to a guest", () => {
    const { headers } = refuseUnlessUser(undefined, request, { authenticatedWithin: "5m" });
    expect(headers.has("session-step-up")).toBe(false);
  });

  it("warns of a limit that looks like milliseconds", () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    refuseUnlessUser(ada, request, { authenticatedWithin: 300_000 });
    expect(warn.mock.calls).toEqual([[expect.stringContaining("authenticatedWithin")]]);
  });
});
