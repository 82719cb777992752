import { gzipSync } from "node:zlib";
import { build } from "esbuild";
import { pathTo, WORKER_BUILD } from "../launch.ts";

async function bundle(specifier, options) {
  const { outputFiles, metafile } = await build({
    stdin: { contents: `export { createSessions } from "${specifier}";`, resolveDir: pathTo(".") },
    ...WORKER_BUILD,
    ...options,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2022",
    write: false,
    metafile: true,
  });
  return { code: outputFiles[0].contents, inputs: Object.values(metafile.outputs)[0].inputs };
}

/** The bytes that the built package adds to a Worker. */
export async function measureSize() {
  const { code } = await bundle("handstamp", { tsconfigRaw: {} });
  return { minified: code.length, gzipped: gzipSync(code, { level: 9 }).length };
}

/** Minified bytes by dependency and by folder. From the source: the build has lost the folders. */
export async function measureShares() {
  const { inputs } = await bundle("../../packages/core/src/index.ts", {
    alias: { "#primitives": pathTo("../../packages/core/src/crypto/portable.ts") },
  });
  const shares = new Map();
  for (const [file, { bytesInOutput }] of Object.entries(inputs)) {
    const dependency = /.*node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(file)?.[1];
    const name =
      dependency ?? `core: ${/core\/src\/([^/]+\/)/.exec(file)?.[1] ?? "create-sessions.ts"}`;
    if (bytesInOutput > 0) shares.set(name, (shares.get(name) ?? 0) + bytesInOutput);
  }
  return [...shares].sort(([, a], [, b]) => b - a);
}
