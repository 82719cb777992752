import { memoryStore } from "handstamp";
import { describe, expect, it } from "vitest";
import { serve, useBrowser } from "../browser/support.ts";
import { hasNoBrowser } from "../support/browser.ts";
import { createPages, shown } from "./pages.ts";
import { createSite } from "./site.ts";

describe.skipIf(hasNoBrowser)("a deploy that changes the cookie", () => {
  const openDevice = useBrowser();

  /** Ada signs in under the options `before`. Five minutes later the site has those of `after`. */
  async function deploy(before, after) {
    let site = createSite(before);
    const url = await serve((request) => createPages(site.sessions)(request), "www.shop.localhost");
    const page = await openDevice(url);
    await page.goto("/app/login?user=ada");
    site = createSite(after);
    site.pass(5);
    return { ...site, page, cookies: () => page.context().cookies() };
  }

  describe.each([
    ["stored", memoryStore],
    ["sealed", () => undefined],
  ])("of a %s session", (_kind, createStore) => {
    it("to `partitioned` keeps writes, logs out, and does not mix up users", async () => {
      const store = createStore();
      const { page, cookies } = await deploy({ store }, { store, cookie: { partitioned: true } });
      await page.goto("/add?item=pen");
      await page.goto("/add?item=ink");
      expect(await shown(page, "/")).toEqual({ user: "ada", cart: ["pen", "ink"] });
      expect(await cookies()).toHaveLength(1);

      await page.goto("/logout");
      expect(await shown(page, "/")).toEqual({});
      await page.goto("/login?user=grace");
      expect(await shown(page, "/")).toEqual({ user: "grace" });
    });

    it("to `partitioned` logs out a browser that has only the cookie from before", async () => {
      const store = createStore();
      const { page } = await deploy({ store }, { store, cookie: { partitioned: true } });
      await page.goto("/logout");
      expect(await shown(page, "/")).toEqual({});
    });

    it.each([
      [{}, { domain: "shop.localhost" }, { domain: ".shop.localhost" }],
      [{ name: "s" }, { name: "s", domain: "shop.localhost" }, { domain: ".shop.localhost" }],
      [{}, { name: "__Host-shop" }, { name: "__Host-shop" }],
      [{ name: "s", path: "/app" }, { name: "s" }, { path: "/" }],
      [{}, { path: "/app" }, { path: "/app" }],
    ])("from %j to %j signs nobody out, with `formerCookies`", async (former, cookie, moved) => {
      const store = createStore();
      const { page, cookies } = await deploy(
        { store, cookie: former },
        { store, cookie, formerCookies: [former] },
      );
      expect(await shown(page, "/app/")).toEqual({ user: "ada" });
      await page.goto("/app/add?item=pen");
      expect(await shown(page, "/app/")).toEqual({ user: "ada", cart: ["pen"] });
      expect(await cookies()).toMatchObject([moved]);

      await page.goto("/app/logout");
      expect([await shown(page, "/app/"), await cookies()]).toEqual([{}, []]);
    });
  });
});
