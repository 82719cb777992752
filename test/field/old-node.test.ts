import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { describe, expect, it } from "vitest";
import { INSTALL_PROGRAMS, isMissing, ownProgram } from "../support/programs.ts";
import { SECRET } from "./site.ts";

const at = (path) => fileURLToPath(new URL(path, import.meta.url));

// Both cancel a request's body when they collect its clone. The first is the oldest that `engines`
// allows, but for its patch number.
for (const version of ["20.19", "22.13"]) {
  const node = ownProgram(`node-${version}`, "node");

  describe.skipIf(isMissing(node, `Node ${version}`, INSTALL_PROGRAMS))(`Node ${version}`, () => {
    it("leaves a form readable after `requireCsrfToken` and a garbage collection", async () => {
      const args = ["--expose-gc", at("old-node-program.js")];
      const { stdout } = await promisify(execFile)(node, args, { env: { SESSION_SECRET: SECRET } });
      expect(stdout).toBe("Hello\n".repeat(6));
    });
  });
}
