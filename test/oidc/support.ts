import { spawn } from "node:child_process";
import { once } from "node:events";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { startProvider } from "../../examples/oidc/local-provider.js";
import { secret } from "../browser/support.ts";
import { freePort } from "../support/server-process.ts";

/**
 * The example's own provider, for an app that is yet to start at `origin`. `grants` has the type
 * and status of each request for tokens, and `around` can delay or fail those.
 */
export async function startSite({ accessTokenTtl } = {}) {
  const port = await freePort();
  const site = { port, origin: `http://localhost:${port}`, grants: [], around: (next) => next() };
  async function middleware(context, next) {
    if (context.path !== "/token") return next();
    await site.around(next, context);
    site.grants.push(`${context.oidc?.params.grant_type} ${context.status}`);
  }
  const started = await startProvider(site.origin, { accessTokenTtl, middleware });
  onTestFinished(() => void started.server.close().closeAllConnections());
  const { ISSUER, CLIENT_ID, CLIENT_SECRET } = started;
  const env = { ISSUER, CLIENT_ID, CLIENT_SECRET, ORIGIN: site.origin, SESSION_SECRET: secret };
  return Object.assign(site, started, { env });
}

/** Runs a server until the test ends. It has started when it prints its first line. */
export async function startProcess(file, env) {
  const script = fileURLToPath(new URL(file, import.meta.url));
  const child = spawn(process.execPath, [script], { env });
  const closed = once(child, "close");
  onTestFinished(async () => {
    child.kill();
    await closed;
  });
  const errors = child.stderr.toArray();
  const lines = createInterface(child.stdout);
  const [firstLine] = await Promise.race([once(lines, "line"), closed.then(() => [])]);
  if (!firstLine) throw new Error(`${file} did not start: ${await errors}`);
  return { firstLine, lines };
}

/** Answers the provider's page, and waits until the browser is back at the app. */
export async function answerProvider(page, name = "ada", button = "Allow") {
  await page.getByLabel("Name").fill(name);
  await page.getByRole("button", { name: button }).click();
  await page.waitForURL((url) => url.hostname === "localhost" && url.pathname !== "/callback");
}

export async function signIn(page, name) {
  await page.goto("/sign-in");
  await answerProvider(page, name);
}

export async function greeting(page) {
  await page.goto("/");
  return page.textContent("p");
}

export async function cookieOf(page, origin) {
  const cookies = await page.context().cookies(origin);
  return cookies.map(({ name, value }) => `${name}=${value}`).join("; ");
}
