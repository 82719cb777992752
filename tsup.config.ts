import { existsSync, readFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { builtNames, common, compilerOptions, primitivesIn } from "./tsup.package.ts";

/** The source of one of the subpaths in package.json: `node` is adapters/node, and so on. */
function sourceOf(subpath: string): string {
  const [name, file = "index"] = (subpath === "index" ? "core" : subpath).split("/");
  return `${existsSync(`packages/${name}`) ? "packages" : "adapters"}/${name}/src/${file}.ts`;
}

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entry = Object.fromEntries(builtNames(exports).map((name) => [name, sourceOf(name)]));

/** `handstamp`: all the packages in one, sharing one copy of core. */
export default defineConfig({
  ...common,
  entry: { ...entry, ...primitivesIn("packages/core/src") },
  dts: { entry, compilerOptions },
});
