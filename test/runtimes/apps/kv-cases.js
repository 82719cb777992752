import { createSessions, kvStore } from "handstamp/cloudflare";
import { unstorageStore } from "handstamp/stores/unstorage";
import { createTestClient } from "handstamp/testing";
import { createStorage } from "unstorage";
import kvDriver from "unstorage/drivers/cloudflare-kv-binding";
import { casesOf, same } from "./check.js";

export function kvCases(kv) {
  const entry = (version, owner) => ({ value: "text", version, owner });
  const kvWith = (methods) => ({
    get: (key) => kv.get(key),
    put: (...args) => kv.put(...args),
    delete: (key) => kv.delete(key),
    list: (options) => kv.list(options),
    getWithMetadata() {},
    ...methods,
  });

  /** Miniflare has no write rate. This has the service's: one write a second to a key. */
  function rateLimited() {
    const [lastWrites, touched, refused] = [new Map(), new Set(), []];
    const limit =
      (method) =>
      async (key, ...args) => {
        if (touched.delete(key)) lastWrites.set(key, Date.now());
        if (Date.now() - lastWrites.get(key) < 1000) {
          refused.push(method);
          throw new Error(`KV ${method.toUpperCase()} failed: 429 Too Many Requests`);
        }
        lastWrites.set(key, Date.now());
        return kv[method](key, ...args);
      };
    // On a busy machine a second can pass by itself, so a case says when a key was just written.
    const touchAll = () => {
      for (const key of lastWrites.keys()) touched.add(key);
    };
    return { namespace: kvWith({ put: limit("put"), delete: limit("delete") }), refused, touchAll };
  }

  return casesOf({
    async "raises a short TTL to KV's floor, and still expires on time"() {
      let time = Date.now();
      const ttls = [];
      const put = (key, value, options) =>
        ttls.push(options.expirationTtl) && kv.put(key, value, options);
      const store = kvStore(kvWith({ put }), { now: () => time });
      await store.put("short", entry("v1"), { ttl: 5 });
      same([ttls, await store.get("short")], [[60], entry("v1")]);
      time += 5000;
      same(await store.get("short"), undefined);
    },

    async "waits out the write rate through a write, a regeneration and a logout"() {
      const { namespace, refused, touchAll } = rateLimited();
      const [secret, events] = [crypto.randomUUID(), []];
      const onEvent = ({ type }) => events.push(type);
      const options = { secret, store: kvStore(namespace), onEvent, storeTimeout: "60s" };
      const sessions = createSessions(() => options);
      const steps = [
        (session) => session.login("ada"),
        (session) => session.set("n", 1),
        (session) => session.regenerate(),
        (session) => same([session.userId, session.get("n")], ["ada", 1]),
        (session) => session.destroy(),
      ];
      const client = createTestClient(
        sessions.wrapHandler(async (request) => {
          steps.shift()(await sessions.get(request));
          touchAll();
          return new Response();
        }),
      );
      while (steps.length > 0) await client.fetch("/");
      same([events.at(-1), await sessions.list("ada")], ["destroyed", []]);
      same([...new Set(refused)], ["put", "delete"]);
    },

    async "reads again after a refusal, and does not overwrite the write that caused it"() {
      const other = kvStore(kv);
      await other.put("raced", entry("v1"), { ttl: 600 });
      async function put() {
        await other.put("raced", entry("theirs"), { expected: "v1", ttl: 600 });
        throw new Error("KV PUT failed: 429 Too Many Requests");
      }
      const store = kvStore(kvWith({ put }));
      same(await store.put("raced", entry("ours"), { expected: "v1", ttl: 600 }), false);
      same(await other.get("raced"), entry("theirs"));
    },

    async "gives up on a lasting refusal, and at once on any other error"() {
      for (const [message, expected] of [
        ["429 Too Many Requests", 4],
        ["500 Internal", 1],
      ]) {
        let attempts = 0;
        async function put() {
          attempts++;
          throw new Error(`KV PUT failed: ${message}`);
        }
        const outcome = await kvStore(kvWith({ put }))
          .put("refused", entry("v1"), { ttl: 60 })
          .catch(String);
        same([outcome, attempts], [`Error: KV PUT failed: ${message}`, expected]);
      }
    },

    async "shows a login at once where KV caches a miss"() {
      const misses = new Set();
      async function get(name) {
        const value = misses.has(name) ? null : await kv.get(name);
        if (value === null) misses.add(name);
        return value;
      }
      const options = { secret: crypto.randomUUID(), store: kvStore(kvWith({ get })) };
      const sessions = createSessions(() => ({ ...options, storeTimeout: "60s" }));
      const client = createTestClient(
        sessions.wrapHandler(async (request) => {
          const session = await sessions.get(request);
          if (request.url.endsWith("/login")) session.login("cached");
          return Response.json(session.userId ?? null);
        }),
      );
      await client.fetch("/login");
      same(await (await client.fetch("/")).json(), "cached");
    },

    async "revokes once where KV still lists and serves what it has deleted"() {
      const store = kvStore(kv, { prefix: "stale:" });
      const secret = crypto.randomUUID();
      const options = { secret, storeTimeout: "60s" };
      const writer = createSessions(() => ({ ...options, store }));
      const handler = writer.wrapHandler(async (request) => {
        (await writer.get(request)).login("ada");
        return new Response();
      });
      for (let count = 0; count < 3; count++) await createTestClient(handler).fetch("/");

      const answers = new Map();
      const cached = (method) => (what) => {
        const id = JSON.stringify(what);
        if (!answers.has(id)) answers.set(id, kv[method](what));
        return answers.get(id);
      };
      const stale = kvStore(kvWith({ get: cached("get"), list: cached("list") }), {
        prefix: "stale:",
      });
      same(await createSessions(() => ({ ...options, store: stale })).revokeAll("ada"), 3);
      same(await writer.list("ada"), []);
    },

    async "keeps the mark of a key that it does not show for an hour"() {
      const ttls = [];
      const put = (_key, _value, { expirationTtl }) => void ttls.push(expirationTtl);
      await kvStore(kvWith({ put }), { now: () => 0 }).delete("made-up");
      same(ttls, [3600]);
    },

    async "reads a batch from a stand-in that has no bulk read"() {
      const store = kvStore(kvWith({ get: (key) => kv.get(String(key)) }));
      await store.put("single", entry("v1"), { ttl: 600 });
      same(await store.getMany(["none", "single"]), [undefined, entry("v1")]);
    },

    async "lists a user's sessions across pages"() {
      const store = kvStore(kvWith({ list: (options) => kv.list({ ...options, limit: 2 }) }));
      const keys = ["p1", "p2", "p3", "p4", "p5"];
      for (const key of keys) await store.put(key, entry("v1", "paged"), { ttl: 600 });
      same(await store.keysOf("paged"), keys);
    },

    async "shares its layout with unstorage's own KV driver"() {
      const theirs = unstorageStore(createStorage({ driver: kvDriver({ binding: kv }) }));
      await kvStore(kv).put("ours", entry("v1", "both"), { ttl: 600 });
      await theirs.put("theirs", entry("v2", "both"), { ttl: 600 });
      same(
        [await theirs.get("ours"), await kvStore(kv).get("theirs")],
        [entry("v1", "both"), entry("v2", "both")],
      );
      same(await kvStore(kv).keysOf("both"), ["ours", "theirs"]);
    },
  });
}
