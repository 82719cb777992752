import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A folder that this process shares with those that it starts, and removes at its end. */
export function runFolder() {
  if (!process.env.HANDSTAMP_RUN_FOLDER) {
    const folder = mkdtempSync(join(tmpdir(), "handstamp-run-"));
    process.env.HANDSTAMP_RUN_FOLDER = folder;
    process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  }
  return process.env.HANDSTAMP_RUN_FOLDER;
}

/** Vitest's global setup, so that all the test files of one run share the folder. See once.ts. */
export default function setup() {
  runFolder();
}
