import { accessSync, constants, existsSync } from "node:fs";
import { delimiter, join } from "node:path";
import { fileURLToPath } from "node:url";

/** The path of an installed program, looked for on PATH and then in `folders`. */
export function findProgram(names, folders = []) {
  const everywhere = [...(process.env.PATH ?? "").split(delimiter), ...folders];
  const paths = [names].flat().flatMap((name) => everywhere.map((folder) => join(folder, name)));
  return paths.find((path) => {
    try {
      accessSync(path, constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

export const INSTALL_PROGRAMS = "bash test/support/install-programs.sh";

/** The path of a program that install-programs.sh has put in `folder`. */
export function ownProgram(folder, name) {
  const url = new URL(`../../.cache/programs/${folder}/bin/${name}`, import.meta.url);
  return [fileURLToPath(url)].find(existsSync);
}

/** For `describe.skipIf`: tells whether `found` is missing, and if so says how to get it. */
export function isMissing(found, what, install) {
  if (!found) process.stderr.write(`Skipping the tests that need ${what}. To get it: ${install}\n`);
  return !found;
}
