import { describe, expect, it } from "vitest";
import { htmlResponse, serve, submit, useBrowser } from "../browser/support.ts";
import { hasNoBrowser } from "../support/browser.ts";
import { createPages, seeOther, shown } from "./pages.ts";
import { createSite } from "./site.ts";

describe.skipIf(hasNoBrowser)("a request from another site, which SameSite strips", () => {
  const openDevice = useBrowser();

  describe.each([
    ["a stored session, Lax and POST", { cookie: { sameSite: "lax" } }, "post"],
    ["a stored session, Strict and GET", { cookie: { sameSite: "strict" } }, "get"],
    ["a sealed session, Lax and POST", { cookie: { sameSite: "lax" }, store: undefined }, "post"],
  ])("with %s", (_name, options, method) => {
    async function setUp() {
      const { sessions } = createSite({ ...options, csrf: { exempt: "/from" } });
      const pages = createPages(sessions, {
        paid(session) {
          session.flash("notice", "Paid");
          return seeOther("/");
        },
      });
      const cookies = [];
      const url = await serve((request) => {
        if (request.url.includes("/from/")) cookies.push(request.headers.get("cookie"));
        return pages(request);
      });
      const page = await openDevice(url);

      /** Follows a link, or posts a form, on another site. */
      async function arrive(path) {
        const target = `${url}/from${path}`;
        const body =
          method === "post"
            ? `<form method="post" action="${target}"><button>Go</button></form>`
            : `<a role="button" href="${target}">Go</a>`;
        await page.goto(await serve(() => htmlResponse(body), "localhost"));
        await submit(page, "Go");
        expect(cookies.at(-1)).toBeNull();
      }
      return { page, arrive };
    }

    it.each(["/paid", "/form?to=/"])("does not replace the session at %s", async (path) => {
      const { page, arrive } = await setUp();
      await page.goto("/login?user=ada");
      await page.goto("/add?item=pen");
      await arrive(path);
      expect(await shown(page, "/")).toMatchObject({ user: "ada", cart: ["pen"] });

      // What that request began must not take the place of a session that has ended.
      await page.goto("/logout");
      expect(await page.context().cookies()).toEqual([]);
    });

    it("keeps a first-time visitor's writes, and takes their form", async () => {
      const { page, arrive } = await setUp();
      await arrive("/form?to=/checked/add?item=pen");
      await submit(page, "Send");
      expect(await shown(page, "/add?item=ink")).toEqual({ cart: ["pen", "ink"] });
      expect((await page.context().cookies()).map(({ name }) => name)).toEqual(["__Host-session"]);
    });

    it("signs in by a callback, over the session that the browser had", async () => {
      const { page, arrive } = await setUp();
      await page.goto("/add?item=pen");
      await arrive("/login?user=ada");
      expect(await shown(page, "/")).toMatchObject({ user: "ada" });
    });
  });
});
