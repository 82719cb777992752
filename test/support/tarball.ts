import { join } from "node:path";
import { pnpm, root } from "./commands.ts";
import { oncePerRun } from "./once.ts";

/** Packs a package as it is built now. `prepare` would rebuild dist/ while other tests use it. */
export const pack = (folder, tarball) =>
  pnpm(folder, "pack", "--config.ignore-scripts=true", "--out", tarball);

/** The path of the tarball that users would install. It is packed once in a run. */
export async function packedTarball() {
  const tarballIn = (folder) => join(folder, "handstamp.tgz");
  return tarballIn(await oncePerRun("tarball", (folder) => pack(root, tarballIn(folder))));
}
