import { setTimeout as sleep } from "node:timers/promises";
import { afterAll, beforeAll, describe, expect, it, onTestFailed, onTestFinished } from "vitest";
import { hasNoBrowser } from "../support/browser.ts";
import { onNode, onWorkerd } from "./hosts.ts";
import { hasNoOpenssl, startFront } from "./https.ts";
import { openProfile } from "./profile.ts";

const PATIENCE = { timeout: 60_000 };
const [BOUND, UNBOUND, NOBODY] = ["ada true", "ada false", "nobody false"];

/** The app behind HTTPS, and a new profile: each has a quota of its own. */
async function start(host, variables) {
  const server = await host.start(variables);
  onTestFinished(server.stop);
  const site = await startFront(server.url);
  onTestFinished(site.stop);
  const owner = await openProfile();
  onTestFinished(owner.close);
  onTestFailed(() => {
    const requests = site.log.map(({ status, path }) => `${status} ${path}`);
    console.error(owner.events, requests, server.output());
  });

  const count = (event) => owner.events.filter((each) => each === event).length;
  return {
    site,
    owner,
    url: site.url,
    reports: (event, times = 1) => expect.poll(() => count(event), PATIENCE).toBe(times),
    /** Ten minutes pass, for the server and for the owner's cookies. */
    async outliveProof() {
      await fetch(`${server.url}/clock?ahead=600000`);
      await owner.dropProofs();
    },
    /** Presses the one link or button on a page of another site. */
    async comeFromElsewhere(html) {
      await owner.page.goto(`${site.elsewhere}/?${new URLSearchParams({ html })}`);
      await owner.page.getByText("go").click();
      await owner.page.waitForURL(`${site.url}/`);
      return owner.text();
    },
  };
}

async function signedIn(host, variables) {
  const all = await start(host, variables);
  // On a busy machine the offer must not run out.
  await fetch(`${all.site.upstream}/clock?stop`);
  await all.owner.see(`${all.url}/login`);
  await all.reports("creation Success");
  await fetch(`${all.site.upstream}/clock`);
  return all;
}

describe.skipIf(hasNoBrowser || hasNoOpenssl)("Chromium, over HTTPS", () => {
  let thief;
  beforeAll(async () => {
    thief = await openProfile();
  });
  afterAll(() => thief?.close());

  /** A thief pays no heed to a cookie's expiry. */
  async function steal({ context }) {
    await thief.context.clearCookies();
    await thief.context.addCookies((await context.cookies()).map((c) => ({ ...c, expires: -1 })));
  }

  for (const host of [onNode, onWorkerd]) {
    describe.skipIf(host.isMissing)(`against ${host.name}`, () => {
      it("stops copied cookies within proofLifetime, by the real clock, while the owner goes on", async () => {
        const { owner, url, site } = await signedIn(host, { PROOF_LIFETIME: "20s" });
        await steal(owner);
        await sleep(20_000);
        expect([await thief.see(url), await owner.see(url)]).toEqual([NOBODY, BOUND]);
        await thief.see(`${url}/logout`);
        expect(await owner.see(url)).toBe(BOUND);
        expect(site.log.filter(({ headers }) => headers["secure-session-skipped"])).toEqual([]);
      });

      it("keeps the binding through a regeneration and a restart, and drops it at logout", async () => {
        const { owner, url, site, reports, outliveProof } = await signedIn(host);
        expect(await owner.see(`${url}/regenerate`)).toBe(BOUND);
        await steal(owner);
        expect(await thief.see(url)).toBe(BOUND);

        await outliveProof();
        await owner.restart();
        expect([await thief.see(url), await owner.see(url)]).toEqual([NOBODY, BOUND]);

        expect(await owner.see(`${url}/logout`)).toBe(NOBODY);
        await reports("termination ServerRequested");
        site.log.length = 0;
        await owner.see(url);
        expect(site.log.map(({ path }) => path)).toEqual(["/"]);
        expect(await owner.context.cookies()).toEqual([]);
      });

      it("binds after a callback from another site, by redirect or by form post", async () => {
        const { url, reports, outliveProof, comeFromElsewhere } = await start(host);
        const callbacks = [
          `<a href="${url}/login">go</a>`,
          `<form method="post" action="${url}/login"><button>go</button></form>`,
        ];
        for (const [at, callback] of callbacks.entries()) {
          expect(await comeFromElsewhere(callback)).toMatch(/^ada/);
          await reports("creation Success", at + 1);
          await outliveProof();
          expect(await comeFromElsewhere(`<a href="${url}/">go</a>`)).toBe(BOUND);
        }
      });
    });
  }

  it("replaces the key at a second login, and outlasts a refresh that fails", async () => {
    const { owner, url, site, reports, outliveProof } = await signedIn(onNode);
    expect(await owner.see(`${url}/login`)).toMatch(/^ada/);
    await reports("creation Success", 2);
    await reports("termination ServerRequested");

    await outliveProof();
    site.intercept = (req, res) => req.url.includes("/refresh") && res.writeHead(503).end();
    expect(await owner.see(url)).toBe(NOBODY);
    site.intercept = undefined;
    expect(await owner.see(url)).toBe(BOUND);
  });

  it("serves the owner during a slow registration, and a guarded page once it is done", async () => {
    const { owner, url, site } = await start(onNode);
    let release;
    const held = new Promise((resolve) => (release = resolve));
    site.intercept = (req) => req.url.includes("/register") && held;
    await fetch(`${site.upstream}/clock?stop`);

    expect(await owner.see(`${url}/login`)).toBe(UNBOUND);
    expect((await owner.page.goto(`${url}/vault`)).status()).toBe(401);
    release();
    await owner.page.getByText("vault").waitFor();
  });
});
