import { readFileSync } from "node:fs";
import { join } from "node:path";

/** The file that `import` gets. An export with conditions may have another for `require`. */
const imported = (target) =>
  typeof target === "string" ? target : imported(target.import ?? target.default);

/** The declaration file of each module of the `handstamp` that is built in `folder`, by name. */
export function declarationFiles(folder) {
  const { exports } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return Object.fromEntries(
    Object.entries(exports)
      .map(([subpath, target]) => [`handstamp${subpath.slice(1)}`, imported(target)])
      .filter(([, file]) => file.endsWith(".js"))
      .map(([name, file]) => [name, join(folder, file.replace(/js$/, "d.ts"))]),
  );
}
