import { generateKeyPairSync } from "node:crypto";
import { SignJWT } from "jose";
import { describe, expect, it } from "vitest";
import { secret, useBrowser } from "../browser/support.ts";
import { hasNoBrowser } from "../support/browser.ts";
import { freePort } from "../support/server-process.ts";
import { answerProvider, cookieOf, greeting, signIn, startProcess, startSite } from "./support.ts";

const SERVER = "../../examples/oidc/server.js";
const ADA = "Signed in as ada.";

describe.skipIf(hasNoBrowser)("the OpenID Connect example, in Chromium", () => {
  const openDevice = useBrowser();

  async function startExample(options) {
    const site = await startSite(options);
    await startProcess(SERVER, { ...site.env, PORT: site.port });
    const send = (path, init) =>
      fetch(`http://127.0.0.1:${site.port}${path}`, { redirect: "manual", ...init });
    const post = (path, fields, headers) =>
      send(path, { method: "POST", body: new URLSearchParams(fields), headers });
    return { site, send, post, page: await openDevice(site.origin) };
  }

  const posted = (page, path) =>
    page.waitForRequest((each) => each.method() === "POST" && each.url().endsWith(path));

  it("starts with a provider of its own, signs in, and signs out there too", async () => {
    const PORT = await freePort();
    const { firstLine } = await startProcess(SERVER, { PORT, SESSION_SECRET: secret });
    const page = await openDevice(firstLine.replace("Open ", ""));
    await page.goto("/sign-in?next=/profile");
    await answerProvider(page, "<b>ada</b>");
    expect(JSON.parse(await page.textContent("pre"))).toEqual({ sub: "<b>ada</b>" });
    expect(await greeting(page)).toBe("Signed in as <b>ada</b>.");

    await page.getByRole("button", { name: "Sign out" }).click();
    await page.getByRole("button", { name: "End the session" }).click();
    await page.getByText("Hello.").waitFor();
    await page.goto("/sign-in");
    expect(await page.getByLabel("Name").inputValue()).toBe("");
  });

  it("gets no cookie with the provider's POST, gets it with the second, and then replaces it", async () => {
    const { page, site, send } = await startExample();
    await page.goto("/sign-in?next=//elsewhere.test");
    const before = await cookieOf(page, site.origin);
    const requests = Promise.all([posted(page, "/callback"), posted(page, "/sign-in")]);
    await answerProvider(page);

    const [first, second] = await Promise.all((await requests).map((each) => each.allHeaders()));
    expect([first["sec-fetch-site"], first.cookie]).toEqual(["cross-site", undefined]);
    expect([second["sec-fetch-site"], second.cookie]).toEqual(["same-origin", before]);
    expect(page.url()).toBe(`${site.origin}/`);
    expect(await page.textContent("p")).toBe(ADA);
    expect((await send("/profile", { headers: { cookie: before } })).status).toBe(401);
  });

  it("gives each of two tabs its own answer, with JavaScript off", async () => {
    const { site } = await startExample();
    const first = await openDevice(site.origin, { javaScriptEnabled: false });
    const second = await first.context().newPage();
    for (const page of [first, second]) await page.goto("/sign-in");

    for (const [page, button] of [
      [second, "Deny"],
      [first, "Allow"],
    ]) {
      await page.getByLabel("Name").fill("ada");
      await page.getByRole("button", { name: button }).click();
      for (const host of ["127.0.0.1", "localhost"]) {
        await page.waitForURL(
          (url) => url.hostname === host && !url.pathname.includes("interaction"),
        );
        await page.locator("noscript button").click();
      }
      await page.waitForURL(`${site.origin}/`);
    }
    expect(await second.textContent("p")).toBe("The provider did not sign you in.");
    expect(await first.textContent("p")).toBe(ADA);
  });

  it("takes a callback once, and only from the browser that began it", async () => {
    const { page, site, post } = await startExample();
    await page.route("**/callback", (route) => route.fulfill({ body: "Held" }));
    await page.goto("/sign-in");
    const cookie = await cookieOf(page, site.origin);
    const held = posted(page, "/callback");
    await page.getByLabel("Name").fill("ada");
    await page.getByRole("button", { name: "Allow" }).click();
    const form = (await held).postData();

    const other = await openDevice(site.origin);
    await other.goto("/sign-in");
    await post("/sign-in", form, { cookie: await cookieOf(other, site.origin) });
    expect(await greeting(other)).toContain("no longer valid");
    expect(site.grants).toEqual([]);

    const answers = await Promise.all([1, 2, 3, 4].map(() => post("/sign-in", form, { cookie })));
    expect(answers.map(({ status }) => status)).toEqual([303, 303, 303, 303]);
    expect(site.grants).toEqual(["authorization_code 200"]);
  });

  it("asks the user to try again when the provider refuses the code", async () => {
    const { site, send, post } = await startExample();
    const { headers } = await send("/sign-in");
    const cookie = headers.getSetCookie()[0].split(";")[0];
    const state = new URL(headers.get("location")).searchParams.get("state");
    await post("/sign-in", { state, code: "expired", iss: site.ISSUER }, { cookie });
    expect(await (await send("/", { headers: { cookie } })).text()).toContain("took too long");
  });

  it("escapes what it posts again, and refuses a form that is too large", async () => {
    const { post } = await startExample();
    const page = await (await post("/callback", { state: '"><script>', submit: "x" })).text();
    expect(page.match(/<input[^>]*>/g)).toEqual([
      '<input type="hidden" name="state" value="&#34;&#62;&#60;script&#62;">',
    ]);
    expect((await post("/callback", { code: "x".repeat(70_000) })).status).toBe(413);
  });

  it("keeps each new refresh token, outlasts an outage, and ends when the grant does", async () => {
    // Tokens with 20 seconds to live are always due.
    const { page, site, send } = await startExample({ accessTokenTtl: 20 });
    let grantId;
    site.provider.on("refresh_token.saved", (token) => ({ grantId } = token));
    await signIn(page);
    const headers = { cookie: await cookieOf(page, site.origin) };
    const status = async () => (await send("/profile", { headers })).status;

    expect([await status(), await status()]).toEqual([200, 200]);
    expect(site.grants.slice(1)).toEqual(["refresh_token 200", "refresh_token 200"]);

    site.around = (_next, context) => Object.assign(context, { status: 503 });
    expect(await status()).toBe(500);
    site.around = (next) => next();
    expect(await status()).toBe(200);

    await (await site.provider.Grant.find(grantId)).destroy();
    expect(await status()).toBe(401);
    expect(await greeting(page)).toBe("Hello.");
  });

  it("ends the one session that the provider's back channel names", async () => {
    const { page: laptop, site } = await startExample();
    const phone = await openDevice(site.origin);
    for (const page of [laptop, phone]) await signIn(page);

    await laptop.goto(`${site.ISSUER}/session/end`);
    await laptop.getByRole("button", { name: "End the session" }).click();
    await laptop.getByText("The session has ended.").waitFor();
    expect([await greeting(laptop), await greeting(phone)]).toEqual(["Hello.", ADA]);
  });

  it("obeys only the provider's logout tokens, and one with no `sid` everywhere", async () => {
    const { page, site, post } = await startExample();
    await signIn(page);
    const good = {
      ...{ iss: site.ISSUER, aud: site.CLIENT_ID, sub: "ada", exp: Date.now() / 1000 + 600 },
      events: { "http://schemas.openid.net/event/backchannel-logout": {} },
    };
    async function logOut(claims, key = site.privateKey) {
      const jwt = new SignJWT({ ...good, ...claims }).setProtectedHeader({ alg: "RS256" });
      return (await post("/back-channel-logout", { logout_token: await jwt.sign(key) })).status;
    }

    const wrong = {
      iss: "https://other.test",
      aud: "other",
      exp: 1,
      events: {},
      nonce: "n",
      sub: undefined,
    };
    for (const [name, value] of Object.entries(wrong)) {
      expect(await logOut({ [name]: value }), name).toBe(400);
    }
    const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });
    expect(await logOut({}, privateKey)).toBe(400);
    expect((await post("/back-channel-logout", {})).status).toBe(400);
    expect(await greeting(page)).toBe(ADA);

    expect(await logOut({})).toBe(200);
    expect(await greeting(page)).toBe("Hello.");
  });
});
