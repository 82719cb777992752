import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { runFolder } from "./run-folder.ts";

/**
 * Has `make(folder)` fill a new folder, once in a run of the slow suite, and returns the folder.
 * Test files run in separate processes: the first to ask for `name` does the work, and the others
 * wait for it and share its result or its failure.
 */
export async function oncePerRun(name, make) {
  const folder = join(runFolder(), name);
  const outcome = `${folder}.outcome`;
  if (claim(folder)) {
    let failure = "";
    try {
      await make(folder);
    } catch (error) {
      failure = `Could not make the ${name}. ${error.stack ?? error}`;
    }
    writeFileSync(`${outcome}.new`, failure);
    renameSync(`${outcome}.new`, outcome);
  }
  while (!existsSync(outcome)) await sleep(100);
  const failure = readFileSync(outcome, "utf8");
  if (failure) throw new Error(failure);
  return folder;
}

function claim(folder) {
  try {
    mkdirSync(folder);
    return true;
  } catch (error) {
    if (error.code === "EEXIST") return false;
    throw error;
  }
}
