import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, join } from "node:path";
import { pathToFileURL } from "node:url";
import { publint } from "publint";
import { formatMessage } from "publint/utils";
import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { pnpm, root, run } from "../support/commands.ts";
import { pack, packedTarball } from "../support/tarball.ts";

const temporary = mkdtempSync(join(tmpdir(), "handstamp-packaging-"));
afterAll(() => rmSync(temporary, { recursive: true, force: true }));

const manifestOf = (folder) => JSON.parse(readFileSync(join(root, folder, "package.json"), "utf8"));
const workspaces = ["packages", "adapters"].flatMap((group) =>
  readdirSync(join(root, group)).map((name) => `${group}/${name}`),
);

async function tarballOf(folder) {
  if (folder === ".") return packedTarball();
  const tarball = join(temporary, `${basename(folder)}.tgz`);
  await pack(join(root, folder), tarball);
  return tarball;
}

describe("each package", () => {
  beforeAll(() => pnpm(root, "--recursive", "--filter", "@handstamp/*", "build"), 600_000);

  it.each([".", ...workspaces])("%s is clean for publint and attw", async (folder) => {
    const tarball = await tarballOf(folder);
    const bytes = new Uint8Array(readFileSync(tarball)).buffer;
    const { messages, pkg } = await publint({ pack: { tarball: bytes }, strict: true });
    expect(messages.map((message) => formatMessage(message, pkg))).toEqual([]);

    const attw = join(root, "test/node_modules/.bin/attw");
    expect(await run(temporary, attw, tarball, "--profile", "esm-only")).toMatch(
      /bundler.*🟢|🟢.*🟢/,
    );
  });

  it("has its dependencies, at the same versions, in the package that bundles them all", () => {
    const needed = workspaces
      .flatMap((folder) => Object.entries(manifestOf(folder).dependencies ?? {}))
      .filter(([name]) => !name.startsWith("@handstamp/"));
    expect(manifestOf(".").dependencies).toEqual(Object.fromEntries(needed));
  });
});

async function gitRepository() {
  const folder = join(temporary, "repository");
  const filter = (path) => !/^(node_modules|dist|\.git|\.data|\.cache)$/.test(basename(path));
  cpSync(root, folder, { recursive: true, filter });
  const identity = [
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@localhost",
    "-c",
    "commit.gpgsign=false",
  ];
  for (const args of [["init"], ["add", "."], [...identity, "commit", "-m", "All"]]) {
    await run(folder, "git", ...args);
  }
  return `git+${pathToFileURL(folder)}`;
}

describe.each([
  ["the tarball", packedTarball],
  ["git", gitRepository],
])("handstamp, installed by npm from %s", (name, source) => {
  const app = join(temporary, name.replace(" ", "-"));

  beforeAll(async () => {
    mkdirSync(app);
    cpSync(join(root, "test/packaging/consumer"), app, { recursive: true });
    writeFileSync(join(app, "package.json"), "{}");
    const others = ["@types/node@20", "@types/express@5", "zod@4"];
    await run(app, "npm", "install", "--no-audit", "--no-fund", await source(), ...others);
  }, 600_000);

  it("works, by import and by require, with one copy of core", async () => {
    const result = JSON.parse(await run(app, process.execPath, "run.mjs"));
    expect(result).toEqual({ unusable: [], visits: 2, sharesCore: true });
  });

  it("has types that need nothing else to be installed", async () => {
    const imports = Object.keys(manifestOf(".").exports)
      .filter((subpath) => subpath !== "./package.json")
      .map((subpath) => `import "handstamp${subpath.slice(1)}";\n`);
    writeFileSync(join(app, "all.mts"), imports.join(""));
    const flags = "--noEmit --strict --module nodenext --target es2022 --lib esnext".split(" ");
    const tsc = join(root, "node_modules/.bin/tsc");
    expect(await run(app, tsc, ...flags, "types.mts", "all.mts")).toBe("");
  });
});
