import { hasMethods, warnOnce } from "@handstamp/core/internal";
import type { StorageLike } from "./items.ts";

export interface Driver {
  name?: string;
  options?: { layers?: Driver[]; consistency?: string };
}

/** The methods of a `Storage` that tell where a name is kept. A `StorageLike` need not have them. */
interface Mounts {
  mount(base: string, driver: object): unknown;
  unmount(base: string, dispose: boolean): Promise<void>;
  getMount(name: string): { driver: Driver };
  getMounts(): { base: string; driver: object }[];
}

/** The driver that the item of this name is written to, as far as the storage tells. */
export function driverOf(storage: StorageLike, name: string): Driver {
  if (!hasMethods(storage, "getMount")) return {};
  const mounts = storage as StorageLike & Mounts;
  let { driver } = mounts.getMount(fullNameOf(mounts, name));
  while (driver.name === "overlay") driver = driver.options?.layers?.[0] ?? {};
  return driver;
}

/**
 * A storage from `prefixStorage`, or from Nitro's `useStorage(base)`, adds its base to the name that
 * `mount` is given, and not to the one that `getMount` is given. So a brief mount shows that base.
 */
function fullNameOf(storage: Mounts, name: string): string {
  if (!hasMethods(storage, "mount", "unmount", "getMounts")) return name;
  const [marker, stub] = [crypto.randomUUID(), {}];
  storage.mount(marker, stub);
  const { base = "" } = storage.getMounts().find(({ driver }) => driver === stub) ?? {};
  storage.unmount(marker, false).catch(() => {});
  return base.replace(`${marker}:`, "") + name;
}

/** Says so if the driver reads through a cache that its name does not suggest. */
export function warnOfStaleReads(storage: StorageLike, name: string): void {
  const driver = driverOf(storage, name);
  if (driver.name === "netlify-blobs" && driver.options?.consistency !== "strong") {
    warnOnce(
      'Netlify Blobs can serve a session for a minute after it has changed or ended. Give the driver `consistency: "strong"`.',
    );
  }
  if (driver.name === "vercel-blob") {
    warnOnce(
      "Vercel Blob can serve a session for a minute after it has changed, so writes can be lost. Keep sessions in Redis or SQL.",
    );
  }
}
