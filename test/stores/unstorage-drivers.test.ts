import { existsSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { unstorageStore } from "handstamp/stores/unstorage";
import { storeConformance } from "handstamp/testing";
import { createStorage } from "unstorage";
import fsDriver from "unstorage/drivers/fs";
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from "vitest";
import { startS3 } from "./s3-stand-in.ts";
import { isUnavailable, makeFolder, useServers } from "./setups.ts";
import { createSite, increment, newEntry, times } from "./site.js";

const { serverFor } = useServers();
const files = makeFolder();
afterAll(files.stop);

const s3 = await startS3({ pageSize: 100_000 });
afterAll(s3.stop);

/** Each driver's options. unstorage 2 takes the library that a driver needs as `lib`. */
const DRIVERS = {
  memory: () => ({}),
  "lru-cache": () => ({ max: 100_000, lib: import("lru-cache") }),
  fs: (base) => ({ base: join(files.folder, base) }),
  s3: () => ({ ...s3.options, lib: import("aws4fetch") }),
  async redis(base) {
    return { url: (await serverFor("ioredis")).url, base, lib: import("ioredis") };
  },
  async upstash(base) {
    const { url, token } = await serverFor("upstash");
    return { url, token, base, lib: import("@upstash/redis") };
  },
};

const ignoresCase = existsSync(files.folder.toUpperCase());

const PAIRS = ["unstorage", "unstorage-2"].flatMap((module) =>
  Object.keys(DRIVERS).map((name) => [module, name]),
);

for (const [module, name] of PAIRS) {
  const needsRedis = name === "redis" || name === "upstash";
  const { createStorage } = await import(module);

  describe.skipIf(needsRedis && isUnavailable("ioredis"))(`${module}'s ${name} driver`, () => {
    let driver;
    let storage;
    let skew = 0;
    const storeOn = (storage, prefix) =>
      unstorageStore(storage, { prefix, now: () => Date.now() + skew });

    beforeAll(async () => {
      const { default: createDriver } = await import(`${module}/drivers/${name}`);
      s3.clear();
      driver = createDriver(await DRIVERS[name](module));
      storage = createStorage({ driver });
    });
    afterAll(() => storage.dispose());

    const wait = (seconds) => (skew += seconds * 1000);
    for (const test of storeConformance(() => storeOn(storage), { atomic: false, wait })) {
      it.skipIf(name === "fs" && ignoresCase && /only in case/.test(test.name))(
        test.name,
        test.run,
      );
    }

    it("keeps and lists a long key of nothing but punctuation", async () => {
      const [store, owner] = [storeOn(storage), "?".repeat(64)];
      const keys = [
        "~:".repeat(64),
        "/".repeat(128),
        `${"/".repeat(66)}ab`,
        `${"/".repeat(66)}abc`,
      ];
      for (const key of keys) await store.put(key, newEntry({ value: key, owner }), { ttl: 60 });

      for (const key of keys) expect((await store.get(key)).value).toBe(key);
      expect((await store.keysOf(owner)).sort()).toEqual(keys.sort());
    });

    it("loses no update within a process, even between two stores", async () => {
      const sites = [createSite(storeOn(storage)), createSite(storeOn(storage))];
      const cookie = await sites[0].signIn();
      await times(30, (index) => sites[index % 2].visit(cookie, increment));
      expect((await sites[1].peek(cookie)).get("count")).toBe(30);
    });

    it("keeps a logout final when another process's write lands after it", async () => {
      const here = createSite(storeOn(storage));
      const cookie = await here.signIn("late");

      // A second storage has queues of its own. This one has checked the version, and now writes.
      let landed = 0;
      const slowDriver = {
        ...driver,
        async setItem(...write) {
          await here.visit(cookie, (session) => session.destroy());
          await driver.setItem(...write);
          landed++;
        },
      };
      const there = createSite(storeOn(createStorage({ driver: slowDriver })));
      await there.visit(cookie, increment);

      expect(landed).toBe(1);
      expect(await here.peek(cookie)).toBeUndefined();
      expect(await there.peek(cookie)).toBeUndefined();
      expect(await here.sessions.list("late")).toEqual([]);
    });

    it("sweeps what has expired under its prefix, and nothing else", async () => {
      const [store, neighbour] = [storeOn(storage, "swept:"), storeOn(storage, "kept:")];
      await store.put("short", newEntry({ owner: "ann" }), { ttl: 600 });
      await store.put("ended", newEntry(), { ttl: 600 });
      await store.delete("ended");
      await store.put("long", newEntry({ owner: "ann" }), { ttl: 200_000 });
      await neighbour.put("short", newEntry(), { ttl: 600 });
      await storage.setItem("swept:session:theirs", { until: 1 });
      expect(await store.sweep()).toBe(0);

      wait(100_000);
      expect(await store.sweep()).toBe(3);
      expect((await storage.getKeys("swept")).sort()).toEqual([
        "swept:owner:ann:long",
        "swept:session:long",
        "swept:session:theirs",
      ]);
      expect(await storage.getKeys("kept")).toEqual(["kept:session:short"]);
    });

    if (needsRedis) {
      it("gives every item a TTL", async () => {
        const store = storeOn(storage, "timed:");
        await store.put("live", newEntry({ owner: "ann" }), { ttl: 600 });
        await store.put("ended", newEntry(), { ttl: 600 });
        await store.delete("ended");

        const redis = await driver.getInstance();
        const ttls = await Promise.all(
          (await redis.keys(`${module}:timed:*`)).map((key) => redis.ttl(key)),
        );
        expect(ttls.map((ttl) => ttl > 0)).toEqual([true, true, true]);
      });
    }
  });
}

describe("a file that is written in place", () => {
  async function withFile() {
    const { folder, stop } = makeFolder();
    onTestFinished(stop);
    const driver = fsDriver({ base: folder });
    const hooks = { afterRead: (_key) => {} };
    async function getItem(key) {
      const text = await driver.getItem(key);
      hooks.afterRead(key);
      return text;
    }
    const store = unstorageStore(createStorage({ driver: { ...driver, getItem } }));
    const events = [];
    const site = createSite(store, { onEvent: (event) => events.push(event) });
    const cookie = await site.visit(undefined, increment);
    const [id] = readdirSync(join(folder, "handstamp/session"));
    const path = join(folder, "handstamp/session", id);
    return {
      store,
      site,
      events,
      cookie,
      hooks,
      folder,
      id,
      path,
      text: readFileSync(path, "utf8"),
    };
  }

  it("is read again until it is all there", async () => {
    const { site, cookie, hooks, path, text } = await withFile();
    const stages = [text.slice(0, 2), text.slice(0, 40), text.slice(0, -2), text];
    writeFileSync(path, "");
    hooks.afterRead = (key) =>
      key.includes("session") && writeFileSync(path, stages.shift() ?? text);

    expect((await site.peek(cookie)).get("count")).toBe(1);
    expect(stages).toEqual([]);
  });

  it("is readable when two writers have left the tail of the longer item", async () => {
    const { site, cookie, path, text } = await withFile();
    writeFileSync(path, text + text.slice(-12));
    expect((await site.peek(cookie)).get("count")).toBe(1);
  });

  it("is no session, an event, and swept, if a crash has left it cut off", async () => {
    const { store, site, events, cookie, path, text } = await withFile();
    writeFileSync(path, text.slice(0, 40));

    expect(await site.peek(cookie)).toBeUndefined();
    expect(events.at(-1)).toMatchObject({ type: "rejected", reason: "corrupt" });
    expect(await store.sweep()).toBe(1);
    expect(existsSync(path)).toBe(false);
  });

  it("still ends its session if it is a mark that is cut off", async () => {
    const { store, site, cookie, folder, id, path, text } = await withFile();
    await store.delete(id);
    writeFileSync(path, text);
    writeFileSync(join(folder, "handstamp/ended", id), "h1:{");

    expect(await store.sweep()).toBe(0);
    expect(await site.peek(cookie)).toBeUndefined();
  });

  it("is an outage, not a sign-out, if it cannot be read", async () => {
    const { site, cookie, path } = await withFile();
    rmSync(path);
    symlinkSync(path, path);
    await expect(site.peek(cookie)).rejects.toMatchObject({ code: "STORE_UNAVAILABLE" });
  });
});
