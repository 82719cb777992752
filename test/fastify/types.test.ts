import { join } from "node:path";
import { expect, it } from "vitest";
import { root, run } from "../support/commands.ts";

// In the workspace, dist/ has no node_modules with Fastify above it, so tsconfig.json has a path.
it("types `request.session` by `SessionData`, and checks the plugin's options", async () => {
  const tsc = join(root, "node_modules/.bin/tsc");
  expect(await run(join(root, "test/fastify/types"), tsc)).toBe("");
});
