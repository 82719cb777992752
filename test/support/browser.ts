import { chromium } from "playwright-core";
import { findProgram, isMissing } from "./programs.ts";

const executablePath =
  process.env.CHROMIUM ?? findProgram(["chromium", "chromium-browser", "google-chrome"]);

export const hasNoBrowser = isMissing(
  executablePath,
  "Chromium",
  "apt-get install chromium, or set CHROMIUM to its path",
);

/** Playwright's options for this machine's Chromium. */
export function launchOptions(args = []) {
  const offline = [
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    "--disable-quic",
    "--no-first-run",
  ];
  return { executablePath, args: [...offline, ...args] };
}

export const launchBrowser = (args) => chromium.launch(launchOptions(args));
