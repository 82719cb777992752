import { describe, expect, it } from "vitest";
import { createGate } from "./visitor.ts";

// One scenario for every framework. This is what an app must offer.
//
// The example, in examples/frameworks/NAME, makes its manager with `createSessions({`, from
// SESSION_SECRET and, if that is set, a store at REDIS_URL. Its forms use the framework's own
// actions, and work with and without JavaScript.
//
//   /               Shows #user (the user's id, or "nobody"), #count (0 at first) and, if there is a
//                   flash, #flash. It always has these two forms:
//                     a field labelled "Name" and "Sign in", which logs in, flashes "Welcome, NAME"
//                     and throws a redirect to /account;
//                     "Add one", which adds to the count with `update`, and does not redirect.
//   /account        Redirects to / unless somebody is signed in. Shows #user and #flash, and has
//                   "Sign out", which destroys the session and throws a redirect to /.
//                   With `hasLinks`, the two link to each other as "Your account" and "Home".
//                   With `redirectsByScript`, its redirect to / needs JavaScript.
//   POST /api/count Adds one, and answers `{ "count": N }`.
//
// The overlay, in overlays/NAME, is laid over a copy of the example. It marks each page with
// `<body data-hydrated>` once its scripts have taken over (at once, if it has none), and adds these
// routes. To wait is to fetch the address in the `gate` parameter, if there is one.
//
//   POST /test/clock?ahead=MS  Sets `globalThis.clockAhead` to that number. The harness has given
//                   the manager a `now` option that adds it.
//   /test/slow      A page that loads the session, waits, and shows #user.
//   POST /test/slow-write  Loads the session, waits, and adds one.
//   /test/stream    A page that shows #user at once. A streamed part waits, and then shows the
//                   session's user in #late.
//   /test/fail      A page with "Fail", whose action adds 100 and throws an Error.
//   /test/cached    Reads the session, and answers with `Cache-Control: no-store, no-transform`.
//   /test/internal  Only with `hasInternalFetch`. A page that adds one, posts to /api/count with the
//                   framework's own fetch, and then shows its session's #count.

const HOUR = 3_600_000;
const POST = { method: "POST" };

export function describeScenario(site, { hasInternalFetch, hasLinks, redirectsByScript }) {
  const { visit, passTime, isStored } = site;
  // A dev server takes several times as long for each page, and differs in how it loads modules and
  // reports errors. So it gets the tests of actions and of shared state, and leaves out these.
  const itInProduction = site.isDev ? () => {} : it;
  // Where the session is kept makes no difference to that, so one dev server gets these.
  const itOnceInDev = site.isDev && !isStored ? () => {} : it;

  /** Opens a slow page in another tab. The result lets it finish. */
  async function beginSlowPage({ context }) {
    const [gate, tab] = [await createGate(), await context.newPage()];
    const loading = tab.goto(`/test/slow${gate.query}`);
    await Promise.race([gate.reached, loading]);
    return async () => {
      gate.open();
      expect((await loading).status()).toBe(200);
    };
  }

  /** A sealed session that is due can be renewed only by a cookie, which no server can call back. */
  const makeRotationDue = () => isStored && passTime(2 * HOUR);

  describe.each([
    ["with JavaScript", true],
    ["without JavaScript", false],
  ])("%s", (_name, javaScriptEnabled) => {
    it("shows the new session after each action, and a flash once", async () => {
      const ada = await visit({ javaScriptEnabled });
      await ada.open("/");
      await ada.press("Add one");
      await ada.sees({ user: "nobody", count: "1" });

      await ada.signIn();
      await ada.open("/account");
      await ada.sees({ user: "ada", flash: "" });

      await ada.open("/");
      await ada.press("Add one");
      await ada.sees({ user: "ada", count: "2", flash: "" });

      await ada.open("/account");
      await ada.signOut();
      await ada.open(redirectsByScript && !javaScriptEnabled ? "/" : "/account");
      await ada.sees({ user: "nobody", count: "0" });
      expect(await ada.token()).toBeUndefined();
    });

    itOnceInDev("drops the changes of an action that fails", async () => {
      const ada = await visit({ javaScriptEnabled });
      await ada.signIn();
      await ada.open("/test/fail");
      const isPost = (response) => response.request().method() === "POST";
      await Promise.all([ada.page.waitForResponse(isPost), ada.press("Fail")]);

      const tab = await ada.context.newPage();
      await tab.goto("/");
      expect(await tab.locator("#user, #count").allTextContents()).toEqual(["ada", "0"]);
    });
  });

  if (isStored) {
    it("counts 20 parallel increments as 20", async () => {
      const ada = await visit();
      await ada.signIn();
      await Promise.all(Array.from({ length: 20 }, () => ada.fetch("/api/count", POST)));
      await ada.open("/");
      await ada.sees({ user: "ada", count: "20" });
    });

    itInProduction("keeps a logout final beside a slow write", async () => {
      const [ada, gate] = [await visit(), await createGate()];
      await ada.signIn();
      const tab = await ada.context.newPage();
      await tab.goto("/test/slow");
      const writing = tab.evaluate(
        async (path) => (await fetch(path, { method: "POST" })).ok,
        `/test/slow-write${gate.query}`,
      );
      await Promise.race([gate.reached, writing]);
      await ada.signOut();
      gate.open();
      expect(await writing).toBe(true);
      await ada.open("/");
      await ada.sees({ user: "nobody", count: "0" });
    });
  }

  itOnceInDev("keeps a logout final beside a slow page", async () => {
    const ada = await visit();
    await ada.signIn();
    await makeRotationDue();
    const finish = await beginSlowPage(ada);
    await ada.signOut();
    await finish();
    expect(await ada.token()).toBeUndefined();
    await ada.open("/");
    await ada.sees({ user: "nobody" });
  });

  itInProduction("keeps a login beside a slow page", async () => {
    const visitor = await visit();
    await visitor.signIn("ada");
    await makeRotationDue();
    const finish = await beginSlowPage(visitor);
    await visitor.signIn("grace");
    await finish();
    await visitor.open("/");
    await visitor.sees({ user: "grace" });
  });

  itInProduction("shows no signed-in page when Back is pressed after a logout", async () => {
    const ada = await visit();
    await ada.signIn();
    await ada.open("/account?first");
    await ada.open("/account?second");
    await ada.signOut();
    await goBackUnseen(ada);
  });

  if (hasLinks) {
    itInProduction(
      "shows no old flash or signed-in page from the cache of the client's router",
      async () => {
        const ada = await visit();
        await ada.signIn();
        await ada.follow("Home");
        await ada.sees({ count: "0", flash: "" });
        await ada.follow("Your account");
        await ada.sees({ user: "ada", count: "", flash: "" });
        await ada.signOut();

        // A router may show what it has kept for just as long as it takes to fetch the page again.
        await ada.page.evaluate(() => {
          function note() {
            const users = [...document.querySelectorAll("#user")];
            const isShown = (user) => user.textContent === "ada" && user.checkVisibility();
            if (users.some(isShown)) sessionStorage.seen = "ada";
          }
          new MutationObserver(note).observe(document, {
            subtree: true,
            childList: true,
            characterData: true,
          });
        });
        await goBackUnseen(ada);
        expect(await ada.page.evaluate(() => sessionStorage.seen)).toBeUndefined();
      },
    );
  }

  itInProduction("keeps a session through rotations and renewals", async () => {
    const ada = await visit();
    await ada.signIn();
    const tokens = new Set([await ada.token()]);
    for (let round = 1; round <= 3; round++) {
      await passTime(2 * HOUR);
      await ada.open("/");
      await ada.press("Add one");
      await ada.sees({ user: "ada", count: `${2 * round - 1}` });
      expect(JSON.parse((await ada.fetch("/api/count", POST)).text)).toEqual({ count: 2 * round });
      tokens.add(await ada.token());
    }
    expect(tokens.size).toBe(4);
  });

  itInProduction("keeps somebody who only reads signed in, until they stay away", async () => {
    const ada = await visit();
    await ada.signIn();
    for (const [days, user] of [
      [5, "ada"],
      [5, "ada"],
      [8, "nobody"],
    ]) {
      await passTime(days * 24 * HOUR);
      await ada.open("/");
      await ada.sees({ user });
    }
  });

  itInProduction("streams a page, whose late part sees the same session", async () => {
    const [ada, gate] = [await visit(), await createGate()];
    await ada.signIn();
    await ada.page.goto(`/test/stream${gate.query}`, { waitUntil: "commit" });
    await ada.sees({ user: "ada", late: "" });
    gate.open();
    await ada.sees({ late: "ada" });
  });

  itInProduction("keeps the app's cache headers when it sends a token", async () => {
    const ada = await visit();
    await ada.signIn();
    const before = await ada.token();
    await passTime(2 * HOUR);
    const { headers } = await ada.fetch("/test/cached");
    expect(headers["cache-control"]).toMatch(/no-store.*no-transform/);
    expect(await ada.token()).not.toBe(before);
  });

  it("refuses a write from another origin", async () => {
    const headers = { origin: "https://elsewhere.test", "content-type": "application/json" };
    const response = await fetch(`${site.url}/api/count`, { ...POST, headers, body: "{}" });
    expect(response.status).toBe(403);
    expect(await response.text()).toContain("csrf.trustedOrigins");
  });

  if (hasInternalFetch) {
    it("shares one session with the fetches of a page that is being rendered", async () => {
      const visitor = await visit();
      await visitor.open("/test/internal");
      await visitor.sees({ count: "2" });
      await visitor.open("/");
      await visitor.sees({ count: "2" });
    });
  }
}

/** Presses Back twice, since the entry that signed out may have been replaced, and sees nobody. */
async function goBackUnseen({ page, sees }) {
  for (let step = 0; step < 2; step++) {
    // Playwright's `goBack` waits for a load, which a page from the back/forward cache never has.
    await page
      .evaluate(
        () =>
          new Promise((resolve) => {
            addEventListener("popstate", () => resolve());
            history.back();
          }),
      )
      .catch(() => {});
    await sees({ user: "nobody" });
  }
}
