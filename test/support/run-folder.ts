import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Vitest's global setup: a folder that all the test files of one run share. See once.ts. */
export default function setup(project) {
  const folder = mkdtempSync(join(tmpdir(), "handstamp-run-"));
  project.provide("runFolder", folder);
  return () => rmSync(folder, { recursive: true, force: true });
}
