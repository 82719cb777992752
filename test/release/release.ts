import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { pnpm, root, run } from "../support/commands.ts";
import { oncePerRun } from "../support/once.ts";

/** The commit of the first release. */
export const RELEASE = "85e7cb4e1b0b87e979016c92cdb9a13a40dff8a9";

const cache = join(root, ".cache");
const built = join(cache, `release-${RELEASE.slice(0, 7)}`);

/**
 * The folder of the release: its files, its dependencies and its dist/. It is built from this
 * repository's history, with its own lockfile, and kept in .cache/ for later runs.
 */
export async function releaseFolder() {
  if (!existsSync(built)) await oncePerRun("release", build);
  return built;
}

/** Imports from the release: `importRelease()` is `handstamp`, and `"./auth"` is `handstamp/auth`. */
export async function importRelease(subpath = ".") {
  const folder = await releaseFolder();
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  if (!exports[subpath]) {
    throw new Error(`The release has no "${subpath}". It has ${Object.keys(exports).join(", ")}.`);
  }
  return import(pathToFileURL(join(folder, exports[subpath])).href);
}

async function build(scratch) {
  const archive = join(scratch, "release.tar");
  await run(root, "git", "archive", "--output", archive, RELEASE).catch((cause) => {
    const mend = "Use a clone, and if it is shallow run `git fetch --unshallow`.";
    throw new Error(`Git could not find the release in this repository. ${mend}`, { cause });
  });
  mkdirSync(cache, { recursive: true });
  const folder = mkdtempSync(`${built}-`);
  try {
    await run(folder, "tar", "-xf", archive);
    // Installing runs the release's `prepare` script, which builds it.
    await pnpm(folder, "install", "--frozen-lockfile", "--prefer-offline", "--filter", "handstamp");
    // Only a finished build gets the name, and another run may have been faster.
    if (!existsSync(built)) renameSync(folder, built);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}
