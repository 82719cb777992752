import { defineConfig } from "tsup";
import { common } from "../../tsup.package.ts";
import { buildForRequire } from "./tsup.require.ts";

export default defineConfig([
  { ...common, clean: false, entry: ["src/index.ts"], tsconfig: "../../tsconfig.json" },
  buildForRequire({ root: "../..", name: "index", core: "@handstamp/core" }),
]);
