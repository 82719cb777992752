import { execFile } from "node:child_process";
import { existsSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { isMissing } from "../support/programs.ts";
import { SECRET } from "./site.ts";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

// The first is the oldest that `engines` allows.
for (const version of ["20.19", "22.14"]) {
  const name = `node${version.replace(".", "-")}-${process.platform}-${process.arch}`;
  const node = at(`../runtimes/binaries/node_modules/${name}/bin/node`);
  const hasNoNode = isMissing(existsSync(node), `Node ${version}`, "pnpm install");

  describe.skipIf(hasNoNode)(`Node ${version}.0`, () => {
    it("leaves a form readable after `requireCsrfToken` and a garbage collection", async () => {
      const args = ["--expose-gc", at("old-node-program.js")];
      const { stdout } = await promisify(execFile)(node, args, { env: { SESSION_SECRET: SECRET } });
      expect(stdout).toBe("Hello\n".repeat(6));
    });
  });
}
