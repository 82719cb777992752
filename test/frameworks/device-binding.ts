import { expect, it, onTestFailed, onTestFinished } from "vitest";
import { hasNoOpenssl, startFront } from "../device/https.ts";
import { openProfile } from "../device/profile.ts";
import { PATIENCE } from "./visitor.ts";

const OPTION =
  'binding: Reflect.get(globalThis, "process")?.env.BIND ? deviceBinding() : undefined,';

/** Has the copy of an app bind its sessions when it is started with `BIND` set. */
export function prepareBinding({ edit }, { sessionsFile }) {
  edit(sessionsFile, /(?=now: \(\) => Date.now)/, OPTION);
  edit(sessionsFile, /^/, 'import { deviceBinding } from "handstamp/device";\n');
}

/** Serves the same build once more, behind HTTPS, to a Chromium that registers keys. */
export function describeBinding(site, { production }, secret) {
  it.skipIf(hasNoOpenssl)("binds a login to its device, and ends that at logout", async () => {
    const front = await startFront();
    onTestFinished(front.stop);
    // The frameworks' own checks of the origin are not told that a proxy has ended TLS.
    const ORIGIN = front.url.replace("https", "http");
    front.intercept = ({ headers }) => Object.assign(headers, headers.origin && { origin: ORIGIN });
    const env = { SESSION_SECRET: secret, REDIS_URL: site.redis.url, BIND: "1", ORIGIN };
    const server = await site.app.start(production, env);
    onTestFinished(server.stop);
    front.upstream = `http://127.0.0.1:${server.port}`;
    const { page, context, events, dropProofs, close } = await openProfile();
    onTestFinished(close);
    onTestFailed(() => {
      const requests = front.log.map(({ status, path }) => `${status} ${path}`);
      console.error(events, requests, server.output());
    });

    async function open(path = "/") {
      await page.goto(front.url + path);
      await page.waitForSelector("body[data-hydrated]", { state: "attached" });
    }
    await open();
    await page.getByLabel("Name").fill("ada");
    await page.getByRole("button", { name: "Sign in" }).click();
    await expect.poll(() => events, PATIENCE).toContain("creation Success");

    await dropProofs();
    const { name, value } = (await context.cookies()).find(({ name }) => name === "__Host-session");
    const headers = { cookie: `${name}=${value}` };
    const shown = await (await fetch(front.upstream, { headers })).text();
    expect(shown).toMatch(/id="user"[^>]*>\s*nobody/);
    await open("/account");
    expect((await page.locator("#user").innerText()).trim()).toBe("ada");

    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByText("nobody").waitFor();
    await open();
    await expect.poll(() => events, PATIENCE).toContain("termination ServerRequested");
    expect(events.filter((event) => event.startsWith("creation"))).toHaveLength(1);
  });
}
