import { requireUser } from "handstamp/auth";
import { chromium } from "playwright-core";
import { describe, expect, it } from "vitest";
import { htmlResponse, serve, useBrowser } from "../browser/support.ts";
import { hasNoBrowser, launchOptions } from "../support/browser.ts";
import { createPages } from "./pages.ts";
import { createSite } from "./site.ts";

/** Playwright loses track of a page that the cache restores, so each page reports to the server. */
const reporting = (text) =>
  htmlResponse(`<script>
    onpageshow = ({ persisted }) => navigator.sendBeacon("/shown?text=${text}&restored=" + persisted)
  </script>`);

describe.skipIf(hasNoBrowser)("Back after a logout, with the back/forward cache on", () => {
  const ignoreDefaultArgs = ["--disable-back-forward-cache"];
  const openDevice = useBrowser(() => chromium.launch({ ...launchOptions(), ignoreDefaultArgs }));

  /** Opens a payslip, logs out, goes back, and tells what the browser shows. */
  async function goBack(guard) {
    const { sessions } = createSite();
    const payslip = guard(sessions, () => reporting("payslip"), { redirectTo: "/sign-in" });
    const pages = createPages(sessions, { "sign-in": () => reporting("sign-in") });
    let onShown;
    const nextShown = () => new Promise((resolve) => (onShown = resolve));
    const url = await serve((request) => {
      const { pathname, searchParams } = new URL(request.url);
      if (pathname !== "/shown") return (pathname === "/payslip" ? payslip : pages)(request);
      onShown(Object.fromEntries(searchParams));
      return new Response();
    });

    const page = await openDevice(url);
    await page.goto("/login?user=ada");
    await Promise.all([nextShown(), page.goto("/payslip")]);
    await page.goto("/logout");
    const shown = nextShown();
    await page.evaluate("setTimeout(() => history.back())");
    return shown;
  }

  // Chromium may empty the cache when the machine is short of memory.
  it("shows a page that has no guard again", { retry: 3 }, async () => {
    const shown = await goBack((sessions, handler) => sessions.wrapHandler(handler));
    expect(shown).toEqual({ text: "payslip", restored: "true" });
  });

  it("leads from a guarded page to the sign-in page", async () => {
    expect(await goBack(requireUser)).toEqual({ text: "sign-in", restored: "false" });
  });
});
