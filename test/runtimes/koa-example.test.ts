import { join } from "node:path";
import { adapterConformance } from "handstamp/testing";
import { expect, it } from "vitest";
import { root, run } from "../support/commands.ts";

it("the guide's adapter for Koa passes the suite under node:test", async () => {
  const flags = ["--test", "--test-reporter=tap"];
  const folder = join(root, "examples/koa-adapter");
  const report = await run(folder, process.execPath, ...flags, "conformance.js");
  expect(report).toContain(`# pass ${adapterConformance(() => {}).length}\n# fail 0\n`);
});
