import { spawn } from "node:child_process";
import { once } from "node:events";
import { mkdtempSync, rmSync } from "node:fs";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { fileURLToPath } from "node:url";
import { toNodeHandler } from "handstamp/node";
import { afterAll, beforeAll, onTestFinished } from "vitest";
import { launchBrowser } from "../support/browser.ts";

// Whatever is started here is stopped when the test that started it ends.

export const PASSWORD = "correct horse battery";
export const secret = "a secret that is only good for these tests";

/** One Chromium for the suite. The result opens a device: a page with a cookie jar of its own. */
export function useBrowser(launch = launchBrowser) {
  let browser;
  beforeAll(async () => {
    browser = await launch();
  });
  afterAll(() => browser?.close());

  return async (baseURL, options = {}) => {
    const context = await browser.newContext({ baseURL, ...options });
    context.setDefaultTimeout(90_000);
    onTestFinished(() => context.close());
    return context.newPage();
  };
}

/** Serves a handler on loopback. To a browser, `localhost` and `127.0.0.1` are two sites. */
export async function serve(handler, host = "127.0.0.1") {
  const server = createServer(toNodeHandler(handler)).listen(0, "127.0.0.1");
  await once(server, "listening");
  onTestFinished(() => void server.close().closeAllConnections());
  return `http://${host}:${server.address().port}`;
}

export const htmlResponse = (body = "") =>
  new Response(`<!doctype html><link rel="icon" href="data:,">${body}`, {
    headers: { "content-type": "text/html" },
  });

/** `wait` holds its caller. `reached` then resolves to the function that lets it go on. */
export function createGate() {
  const gate = {};
  gate.reached = new Promise((onReached) => {
    gate.wait = () => new Promise(onReached);
  });
  return gate;
}

export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "handstamp-blog-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Runs an example's server.js as a user would, and waits for the addresses that it prints. */
export async function startExample(name, env, count = 1) {
  const script = fileURLToPath(new URL(`../../examples/${name}/server.js`, import.meta.url));
  const child = spawn(process.execPath, [script], { env: { ...process.env, PORT: "0", ...env } });
  const closed = once(child, "close");
  let errors = "";
  child.stderr.on("data", (chunk) => {
    errors += chunk;
  });
  async function stop() {
    child.kill();
    await closed;
  }
  onTestFinished(stop);

  const urls = [];
  for await (const line of createInterface(child.stdout)) {
    urls.push(/http:\S+/.exec(line)[0]);
    if (urls.length === count) return { url: urls[0], urls, stop };
  }
  await closed;
  throw new Error(`The example did not start: ${errors}`);
}

/** Fills in fields by their labels, presses a button, and returns the response that is shown. */
export async function submit(page, button, fields = {}) {
  for (const [label, value] of Object.entries(fields)) {
    const field = page.getByLabel(new RegExp(`^\\s*${label}`));
    await (typeof value === "boolean" ? field.setChecked(value) : field.fill(value));
  }
  const [response] = await Promise.all([
    page.waitForResponse((each) => each.request().isNavigationRequest() && each.status() !== 303),
    page.waitForEvent("load"),
    page.getByRole("button", { name: button }).first().click(),
  ]);
  return response;
}

export async function register(page, name = "ada") {
  await page.goto("/register");
  return submit(page, "Create account", { Name: name, Password: PASSWORD });
}

export async function signIn(page, fields = {}, path = "/login") {
  await page.goto(path);
  return submit(page, "Sign in", { Name: "ada", Password: PASSWORD, ...fields });
}

/** The name that the blog's home page shows this device, or `undefined` if it is signed out. */
export async function nameShownTo(page) {
  await page.goto("/");
  return (await page.getByTitle("Your account").allTextContents())[0];
}
