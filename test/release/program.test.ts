import { cpSync, mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, it, onTestFinished } from "vitest";
import { root, run } from "../support/commands.ts";
import { releaseFolder } from "./release.ts";

const FLAGS = [
  ...["--strict", "--exactOptionalPropertyTypes", "--noUncheckedIndexedAccess", "--skipLibCheck"],
  ...["--module", "nodenext", "--target", "es2022", "--lib", "esnext", "--outDir", "out"],
];

// The first case shows that the program uses nothing that came later.
it.each([
  ["the release", releaseFolder],
  ["today's build", () => root],
])("the program in program/ compiles and runs with %s", async (_name, packageFolder) => {
  const app = mkdtempSync(join(tmpdir(), "handstamp-program-"));
  onTestFinished(() => rmSync(app, { recursive: true, force: true }));
  cpSync(join(root, "test/release/program"), app, { recursive: true });
  writeFileSync(join(app, "package.json"), '{ "type": "module" }');
  mkdirSync(join(app, "node_modules/@types"), { recursive: true });
  symlinkSync(await packageFolder(), join(app, "node_modules/handstamp"));
  symlinkSync(join(root, "node_modules/@types/node"), join(app, "node_modules/@types/node"));

  const tsc = join(root, "node_modules/.bin/tsc");
  expect(await run(app, tsc, ...FLAGS, "main.ts", "own-clients.ts")).toBe("");
  const report = await run(app, process.execPath, "--test-reporter=tap", "out/main.js");
  expect(report).toContain("# pass 14\n# fail 0\n");
});
