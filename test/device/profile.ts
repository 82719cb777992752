import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { chromium } from "playwright-core";
import { launchOptions } from "../support/browser.ts";
import { certificate } from "./https.ts";

/** Debian has no TPM service, so keys are kept in software. The quota of signatures is left on. */
const FEATURES = "DeviceBoundSessions,EnableBoundSessionCredentialsSoftwareKeysForManualTesting";

/**
 * A Chromium with a profile on disk. `events` are the browser's own reports of its registrations,
 * such as "creation Success".
 */
export async function openProfile() {
  const folder = mkdtempSync(join(tmpdir(), "handstamp-profile-"));
  const options = launchOptions([
    `--enable-features=${FEATURES}`,
    `--ignore-certificate-errors-spki-list=${certificate().hash}`,
  ]);

  async function launch() {
    const context = await chromium.launchPersistentContext(folder, options);
    context.setDefaultTimeout(90_000);
    const [page] = context.pages();
    const devtools = await context.newCDPSession(page);
    devtools.on("Network.deviceBoundSessionEventOccurred", (event) => {
      const name = Object.keys(event).find((key) => key.endsWith("EventDetails"));
      const { fetchResult, refreshResult, deletionReason, challengeResult } = event[name];
      const result = deletionReason ?? refreshResult ?? fetchResult ?? challengeResult;
      profile.events.push(`${name.replace("EventDetails", "")} ${result}`);
    });
    await devtools.send("Network.enable");
    await devtools.send("Network.enableDeviceBoundSessions", { enable: true });
    Object.assign(profile, { context, page });
  }

  const text = () => profile.page.locator("body").innerText();
  const profile = {
    events: [],
    text,
    see: (url) => profile.page.goto(url).then(text),
    /** What the passing of a proof's `Max-Age` does. */
    dropProofs: () => profile.context.clearCookies({ name: /\.proof\./ }),
    restart: () => profile.context.close().then(launch),
    async close() {
      await profile.context.close();
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
  await launch();
  return profile;
}
