import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

const SEEDED_BYTES = "export const randomBytes = (length) => host.network.randomBytes(length);";

/**
 * Bundles the core of the checkout at `root`, with a mutation if one is given. Its timers, clock and
 * randomness become those of `host.network`, so that nothing but the seed decides a schedule.
 */
export async function loadCore({ mutation, root = ROOT } = {}) {
  const source = (path) => join(root, "packages/core/src", path);
  const replaced = new Map([[source("crypto/random.ts"), SEEDED_BYTES]]);
  if (mutation) replaced.set(source(mutation.file), mutate(source(mutation.file), mutation));
  const load = ({ path }) =>
    replaced.has(path) ? { contents: replaced.get(path), loader: "ts" } : undefined;

  const { outputFiles } = await build({
    entryPoints: [source("index.ts")],
    alias: { "#primitives": source("crypto/native.ts") },
    bundle: true,
    platform: "node",
    write: false,
    define: {
      setTimeout: "host.network.setTimeout",
      clearTimeout: "host.network.clearTimeout",
      "Date.now": "host.network.now",
      "Math.random": "host.network.random",
      "console.warn": "host.ignore",
    },
    plugins: [{ name: "replace", setup: (bundle) => bundle.onLoad({ filter: /\.ts$/ }, load) }],
  });
  const [module, host] = [{}, { ignore() {} }];
  const evaluate = new Function("module", "require", "host", outputFiles[0].text);
  evaluate(module, createRequire(import.meta.url), host);
  return { createSessions: module.exports.createSessions, host };
}

function mutate(path, { file, from, to }) {
  const parts = readFileSync(path, "utf8").split(from);
  if (parts.length === 2) return parts.join(to);
  throw new Error(`${file} has \`${from}\` ${parts.length - 1} times. A mutation needs it once.`);
}
