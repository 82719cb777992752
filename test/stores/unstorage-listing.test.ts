import { join } from "node:path";
import { unstorageStore } from "handstamp/stores/unstorage";
import { describe, expect, it, onTestFinished } from "vitest";
import { startS3 } from "./s3-stand-in.ts";
import { isUnavailable, makeFolder, useServers } from "./setups.ts";
import { createSite, increment, times } from "./site.js";

const { serverFor } = useServers();

const UNSUPPORTED = { code: "UNSUPPORTED", message: expect.stringContaining("leaves out keys") };

for (const [version, module] of [
  [1, "unstorage"],
  [2, "unstorage-2"],
]) {
  const { createStorage, prefixStorage } = await import(module);
  const driverOf = async (name, options) =>
    (await import(`${module}/drivers/${name}`)).default(options);

  async function storageOf(name, options) {
    const storage = createStorage({ driver: await driverOf(name, options) });
    onTestFinished(() => storage.dispose());
    return storage;
  }

  async function expectToRefuse(storage, count = 3) {
    const site = createSite(unstorageStore(storage));
    const [cookie] = await times(count, () => site.signIn("ann"));
    await expect(site.sessions.revokeAll("ann")).rejects.toMatchObject(UNSUPPORTED);
    await expect(site.sessions.list("ann")).rejects.toMatchObject(UNSUPPORTED);

    // All else works.
    await site.visit(cookie, increment);
    expect(await site.sessions.revoke((await site.peek(cookie)).id)).toBe(true);
  }

  async function expectToRevoke(storage, count) {
    const site = createSite(unstorageStore(storage));
    const cookies = await times(count, () => site.signIn("ann"));
    expect(await site.sessions.revokeAll("ann")).toBe(count);
    expect((await Promise.all(cookies.map(site.peek))).filter(Boolean)).toEqual([]);
  }

  async function s3Storage(pageSize) {
    const { options, stop } = await startS3({ pageSize });
    onTestFinished(stop);
    return storageOf("s3", { ...options, lib: import("aws4fetch") });
  }

  describe(`listing on unstorage ${version}`, () => {
    describe.skipIf(isUnavailable("ioredis"))("with the redis driver", () => {
      it("is refused on a cluster, where SCAN asks one node", async () => {
        const cluster = [(await serverFor("ioredis cluster")).url];
        const options = { cluster, base: `v${version}`, lib: import("ioredis") };
        await expectToRefuse(await storageOf("redis", options));
      });

      it("is refused under ioredis's keyPrefix, which SCAN leaves out", async () => {
        const { url } = await serverFor("ioredis");
        const options = { url, keyPrefix: `v${version}:`, lib: import("ioredis") };
        await expectToRefuse(await storageOf("redis", options));
      });
    });

    it("works on S3 while the keys fit one page", async () => {
      await expectToRevoke(await s3Storage(1000), 5);
    });

    it(`on S3 beyond one page, ${version === 1 ? "is refused" : "works"}`, async () => {
      await (version === 1 ? expectToRefuse : expectToRevoke)(await s3Storage(30), 40);
    });

    it("is refused on Vercel's runtime cache, which lists nothing", async () => {
      const [context, cache] = [Symbol.for("@vercel/request-context"), new Map()];
      globalThis[context] = { get: () => ({ cache }) };
      onTestFinished(() => delete globalThis[context]);
      await expectToRefuse(await storageOf("vercel-runtime-cache", {}));
    });

    it(`under node_modules, ${version === 1 ? "which fs ignores, is refused" : "works"}`, async () => {
      const { folder, stop } = makeFolder();
      onTestFinished(stop);
      const storage = await storageOf("fs", { base: join(folder, "node_modules/.cache") });
      await (version === 1 ? expectToRefuse : expectToRevoke)(storage, 3);
    });

    it.each([
      ["at the root", (driver) => createStorage({ driver })],
      ["under a prefix", (driver) => prefixStorage(createStorage().mount("a", driver), "a:b")],
      [
        "as an overlay's top layer",
        async (driver) =>
          createStorage({ driver: await driverOf("overlay", { layers: [driver] }) }),
      ],
    ])("finds a session whose listing lru-cache has evicted, %s", async (_, storageOn) => {
      const driver = await driverOf("lru-cache", { max: 20, lib: import("lru-cache") });
      const site = createSite(unstorageStore(await storageOn(driver)));
      const cookie = await site.signIn("ann");
      for (let visitor = 0; visitor < 30; visitor++) {
        await site.visit(undefined, increment);
        expect(await site.peek(cookie)).toBeDefined();
      }
      expect((await driver.getKeys()).filter((name) => name.includes("owner:"))).toEqual([]);

      expect(await site.sessions.revokeAll("ann")).toBe(1);
      expect(await site.peek(cookie)).toBeUndefined();
    });

    it("shows no probe to a parallel call, and leaves no probe and no mount behind", async () => {
      const storage = createStorage();
      const store = unstorageStore(storage);
      expect(await times(5, () => store.keysOf("ann"))).toEqual(Array(5).fill([]));
      expect([await storage.getKeys(), storage.getMounts().length]).toEqual([[], 1]);
    });
  });
}
