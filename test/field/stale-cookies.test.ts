import { once } from "node:events";
import { chromium } from "playwright-core";
import { describe, expect, it, onTestFinished } from "vitest";
import {
  createGate,
  htmlResponse,
  serve,
  temporaryFolder,
  useBrowser,
} from "../browser/support.ts";
import { hasNoBrowser, launchOptions } from "../support/browser.ts";
import { createPages, shown } from "./pages.ts";
import { createSite } from "./site.ts";

const tokenIn = async (context) => (await context.cookies())[0].value;

describe.skipIf(hasNoBrowser)("a browser that is one cookie behind", () => {
  const openDevice = useBrowser();

  /** The first page is offered a new token, and the second confirms it. */
  async function rotate({ pass }, page) {
    const before = await tokenIn(page.context());
    pass(61);
    expect([await shown(page, "/"), await shown(page, "/")]).toEqual(
      Array(2).fill({ user: "ada" }),
    );
    expect(await tokenIn(page.context())).not.toBe(before);
  }

  it("stays signed in when it is killed before it writes its cookie, day after day", async () => {
    const site = createSite();
    const baseURL = await serve(createPages(site.sessions), "localhost");
    const profile = temporaryFolder();
    async function start() {
      const context = await chromium.launchPersistentContext(profile, {
        ...launchOptions(),
        baseURL,
      });
      context.setDefaultTimeout(90_000);
      onTestFinished(() => context.close());
      return context;
    }
    async function kill(context) {
      const devtools = await context.browser().newBrowserCDPSession();
      const { processInfo } = await devtools.send("SystemInfo.getProcessInfo");
      const closed = once(context, "close");
      // The whole process group, since the process that keeps the cookies would still write them.
      process.kill(-processInfo.find(({ type }) => type === "browser").id, "SIGKILL");
      await closed;
    }

    let context = await start();
    await context.pages()[0].goto("/login?user=ada");
    await context.close();
    context = await start();

    // Chromium writes cookies every 30 seconds, so on a slow machine a kill may come too late.
    for (let losses = 0; losses < 2; ) {
      await rotate(site, context.pages()[0]);
      const newest = await tokenIn(context);
      await kill(context);
      site.pass(24 * 60);
      context = await start();
      if ((await tokenIn(context)) !== newest) losses++;
    }
    await rotate(site, context.pages()[0]);
  });

  it("shares its session with a download manager that keeps no new cookie", async () => {
    const site = createSite();
    const file = (session) => new Response(`for ${session.userId}`, { status: 206 });
    const url = await serve(createPages(site.sessions, { file }));
    const page = await openDevice(url);
    await page.goto("/login?user=ada");
    const headers = {
      cookie: `__Host-session=${await tokenIn(page.context())}`,
      range: "bytes=9-",
    };
    const resume = async () => (await fetch(`${url}/file`, { headers })).text();

    await rotate(site, page);
    for (const minutes of [5, 20, 20]) {
      site.pass(minutes);
      expect([await resume(), await shown(page, "/")]).toEqual(["for ada", { user: "ada" }]);
    }
    // A rotation is due again, and the copy is the first to be offered it.
    site.pass(20);
    expect(await resume()).toBe("for ada");
    await rotate(site, page);
  });

  it("signs in, with its cart, when a second click drops the first response", async () => {
    const { sessions, read } = createSite();
    const pages = createPages(sessions);
    const [firstLogin, secondLogin] = [createGate(), createGate()];
    let logins = 0;
    const url = await serve(async (request) => {
      if (request.url.endsWith("/answered")) return firstLogin.reached.then(() => htmlResponse());
      const response = await pages(request);
      if (request.method === "POST") await [firstLogin, secondLogin][logins++].wait();
      return response;
    });
    const page = await openDevice(url);
    await page.goto("/add?item=pen");
    await page.goto("/form?to=/checked/login?user=ada");
    const before = `__Host-session=${await tokenIn(page.context())}`;

    await page.evaluate(() => {
      const click = () => document.querySelector("button").click();
      fetch("/answered").then(click);
      click();
    });
    const loaded = page.waitForEvent("load");
    (await secondLogin.reached)();
    await loaded;
    (await firstLogin.reached)();

    expect(await shown(page)).toEqual({ user: "ada", cart: ["pen"] });
    expect(await shown(page, "/")).toEqual({ user: "ada", cart: ["pen"] });
    expect(await read(before)).toEqual({});
  });
});
