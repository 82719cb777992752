import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, expect, it } from "vitest";
import { pnpm, root, run } from "../support/commands.ts";
import { pack, packedTarball } from "../support/tarball.ts";

const temporary = mkdtempSync(join(tmpdir(), "handstamp-packages-"));
afterAll(() => rmSync(temporary, { recursive: true, force: true }));

const PATIENTLY = { timeout: 600_000 };

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
const workspaces = ["packages", "adapters"].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => `${group}/${name}`),
);

/** Each package is built from the source of those that it imports, so the order does not matter. */
async function tarballOf(folder) {
  if (folder === ".") return packedTarball();
  const tarball = join(temporary, `${basename(folder)}.tgz`);
  await pnpm(join(root, folder), "run", "build");
  await pack(join(root, folder), tarball);
  return tarball;
}

it.each([".", ...workspaces])("%s is clean for publint and attw", PATIENTLY, async (folder) => {
  const tarball = await tarballOf(folder);
  const bytes = new Uint8Array(readFileSync(tarball)).buffer;
  const { messages, pkg } = await publint({ pack: { tarball: bytes }, strict: true });
  expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);

  const attw = join(root, "test/node_modules/.bin/attw");
  expect(await run(temporary, attw, tarball, "--profile", "esm-only")).toMatch(
    /bundler.*🟢|🟢.*🟢/,
  );
});

it("each package has its dependencies, at the same versions, in the one that bundles them all", () => {
  const needed = workspaces
    .flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}))
    .filter(([name]) => !name.startsWith("@handstamp/"));
  expect(manifestOf(".").dependencies).toEqual(Object.fromEntries(needed));
});
