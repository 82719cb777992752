import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { root, run } from "../support/commands.ts";

/** Fills `folder` with what a clone would hold if everything here were committed. */
export async function copyCheckout(folder) {
  const flags = ["-z", "--cached", "--others", "--exclude-standard"];
  for (const file of (await run(root, "git", "ls-files", ...flags)).split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
}
