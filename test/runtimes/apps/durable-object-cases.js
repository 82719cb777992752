import { durableObjectStore, SessionObject } from "handstamp/cloudflare";
import { casesOf, codeOf, same } from "./check.js";
import { interceptObjects } from "./intercept.js";

/** The real object, with a window on its storage. */
export class InspectableObject extends SessionObject {
  #rung = Promise.withResolvers();
  #isRude = false;

  constructor(state, env) {
    super(state, env);
    this.storage = state.storage;
  }

  async fetch(request) {
    if (this.#isRude) return new Response("Hello");
    if (!request.url.endsWith("/inspect")) return super.fetch(request);
    const { plant = {}, afterAlarm, ring, rude } = await request.json();
    this.#isRude = rude;
    await this.storage.put(plant);
    if (ring) await super.alarm();
    if (afterAlarm) await this.#rung.promise;
    const items = Object.fromEntries(await this.storage.list());
    return Response.json({ items, alarm: await this.storage.getAlarm() });
  }

  async alarm() {
    await super.alarm();
    setTimeout(this.#rung.resolve);
  }
}

const ERASED = { items: {}, alarm: null };
const RELAY_ONE = {
  method: "POST",
  body: JSON.stringify({ operation: "get", calls: [{ id: "0", args: {} }] }),
};
const FAR = Date.UTC(2200, 0);

export function durableObjectCases(namespace) {
  const store = durableObjectStore(namespace);
  const entry = (version, owner) => ({ value: "é🍪", version, owner });

  async function inspect(name, options = {}) {
    const stub = namespace.get(namespace.idFromName(`handstamp:${name}`));
    const init = { method: "POST", body: JSON.stringify(options) };
    return (await stub.fetch("https://object.test/inspect", init)).json();
  }

  /** A store whose calls to the objects pass through `around`. */
  const intercepted = (around) =>
    durableObjectStore(interceptObjects(namespace, (call, operation) => around(operation, call)));

  /** As behind a namespace that retries: each put's answer is lost, and it is sent again. */
  const resending = (meanwhile) =>
    intercepted(async (operation, call) => {
      if (operation === "put") await (await call()).text().then(meanwhile);
      return call();
    });

  return casesOf({
    async "reads the layout of version 1"() {
      const listing = { id: "1", owner: "old", until: FAR };
      const item = { until: FAR, value: "é🍪", version: "v1", listing };
      await inspect("session:planted", { plant: { entry: item } });
      await inspect("owner:old", { plant: { "listing:1": { until: FAR, key: "planted" } } });
      same(
        [await store.get("planted"), await store.keysOf("old")],
        [entry("v1", "old"), ["planted"]],
      );
    },

    async "writes the layout of version 1, and after a delete only the id of its listing"() {
      const before = Date.now();
      await store.put("written", entry("v1", "new"), { ttl: 600 });
      const session = await inspect("session:written");
      const { until, listing } = session.items.entry;
      same(
        until >= before + 600_000 && until <= Date.now() + 600_000 && listing.until > until,
        true,
      );
      same(session, {
        items: {
          entry: {
            until,
            value: "é🍪",
            version: "v1",
            listing: { id: listing.id, owner: "new", until: listing.until },
          },
        },
        alarm: until,
      });
      same(await inspect("owner:new"), {
        items: { [`listing:${listing.id}`]: { until: listing.until, key: "written" } },
        alarm: listing.until,
      });

      await store.delete("written");
      const { items, alarm } = await inspect("session:written");
      same(items, { spent: { until: items.spent.until, id: listing.id } });
      same(alarm <= items.spent.until && items.spent.until <= Date.now() + 600_000, true);
      same(await inspect("owner:new"), ERASED);
      const plant = { spent: { until: 1, id: listing.id } };
      same(await inspect("session:written", { plant, ring: true }), ERASED);
    },

    async "leaves nothing after the delete of an entry that has no owner"() {
      await store.put("anonymous", entry("v1"), { ttl: 600 });
      await store.delete("anonymous");
      same(await inspect("session:anonymous"), ERASED);
    },

    async "keeps the listing of a put that is sent twice"() {
      const twice = resending(() => {});
      await twice.put("twice", entry("v1", "echo"), { ttl: 600 });
      same(await store.keysOf("echo"), ["twice"]);
      await twice.put("twice", entry("v2", "echo"), { expected: "v1", ttl: 6000 });
      same(
        [await store.get("twice"), await store.keysOf("echo")],
        [entry("v2", "echo"), ["twice"]],
      );
    },

    async "does not bring back, unlisted, an entry that was deleted before its put is resent"() {
      const late = resending(() => store.delete("revoked"));
      same(await late.put("revoked", entry("v1", "gone"), { ttl: 600 }), false);
      same(await store.get("revoked"), undefined);
    },

    async "erases an expired session, and its user's index, by alarm"() {
      await store.put("brief", entry("v1", "passer-by"), { ttl: 1 });
      const names = ["session:brief", "owner:passer-by"];
      const left = await Promise.all(names.map((name) => inspect(name, { afterAlarm: true })));
      same(left, [ERASED, ERASED]);
    },

    async "keeps what has been renewed when an alarm rings, and sets it again"() {
      await store.put("renewed", entry("v1"), { ttl: 60 });
      await store.put("renewed", entry("v2"), { expected: "v1", ttl: 600 });
      const { items, alarm } = await inspect("session:renewed", { ring: true });
      same([items.entry.version, alarm], ["v2", items.entry.until]);

      const live = { "listing:2": { until: FAR, key: "b" } };
      const plant = { "listing:1": { until: 1, key: "a" }, ...live };
      same(await inspect("owner:mixed", { plant, ring: true }), { items: live, alarm: FAR });
    },

    async "asks the user's index only when a listing runs out, and keeps one listing a key"() {
      const calls = [];
      const counted = intercepted((operation, call) => calls.push(operation) && call());
      await counted.put("busy", entry("v1", "regular"), { ttl: 600 });
      same(calls.splice(0), ["list", "put"]);
      await counted.put("busy", entry("v2", "regular"), { expected: "v1", ttl: 600 });
      same(calls.splice(0), ["put"]);
      await counted.put("busy", entry("v3", "regular"), { expected: "v2", ttl: 6000 });
      same(calls, ["put", "list", "put", "unlist"]);
      same(Object.keys((await inspect("owner:regular")).items).length, 1);
    },

    async "writes nothing that it could not list, and deletes what it cannot unlist"() {
      const noIndex = intercepted((operation, call) =>
        operation.endsWith("list")
          ? Promise.reject(Object.assign(new Error(), { code: "down" }))
          : call(),
      );
      same(await codeOf(noIndex.put("unlisted", entry("v1", "unlucky"), { ttl: 60 })), "down");
      same(await store.get("unlisted"), undefined);
      await store.put("unlisted", entry("v1", "unlucky"), { ttl: 60 });
      same([await noIndex.delete("unlisted"), await store.get("unlisted")], [true, undefined]);
    },

    async "does not take another class's answer for a missing session"() {
      for (const body of ["Hello", '{"count":1}']) {
        same(await codeOf(intercepted(() => new Response(body)).get("k")), "STORE_UNAVAILABLE");
      }
    },

    async "asks again for what a refused put has found, if the object does not say"() {
      await store.put("unsaid", entry("v1"), { ttl: 600 });
      const released = intercepted((name, call) =>
        name === "put" ? Response.json({ result: { done: false } }) : call(),
      );
      same(await released.putOrGet("unsaid", entry("v2"), { ttl: 600 }), entry("v1"));
    },

    async "relays a large batch, and asks each object itself where none can relay"() {
      const keys = Array.from({ length: 20 }, (_, index) => `batch${index}`);
      await store.put(keys[7], entry("v1"), { ttl: 600 });

      const unbound = new SessionObject({ storage: {} }, { OTHER: "binding" });
      const relays = [
        [(call) => call(), 1],
        // An object of the first release, and one whose Worker has no binding to its namespace.
        [() => new Response(null, { status: 404 }), 21],
        [() => unbound.fetch(new Request("https://o.test/relay", RELAY_ONE)), 21],
      ];
      for (const [relay, expected] of relays) {
        let count = 0;
        const counted = intercepted(
          (name, call) => ++count && (name === "relay" ? relay(call) : call()),
        );
        const found = await counted.getMany(keys);
        same([found.findIndex(Boolean), found.length, count], [7, 20, expected]);
      }
    },

    async "does not take a failure in a relayed batch for a missing session"() {
      const keys = Array.from({ length: 20 }, (_, index) => `failing${index}`);
      await inspect(`session:${keys[5]}`, { rude: true });
      same(/did not answer/.test(await store.getMany(keys).catch(String)), true);
    },

    async "keeps Cloudflare's advice on a failure in a relayed batch"() {
      for (const overloaded of [false, true]) {
        const error = Object.assign(new Error("Lost"), { retryable: true, overloaded });
        class DurableObjectNamespace {
          idFromString = (id) => id;
          get = () => ({ fetch: () => Promise.reject(error) });
        }
        const object = new SessionObject({ storage: {} }, { OWN: new DurableObjectNamespace() });
        const failing = intercepted(() =>
          object.fetch(new Request("https://o.test/relay", RELAY_ONE)),
        );
        same(await failing.getMany(Array(20).fill("k")).catch(failing.isTransient), !overloaded);
      }
    },

    async "keeps prefixes apart"() {
      let tenant = "a:";
      const tenants = durableObjectStore(namespace, { prefix: () => tenant });
      await tenants.put("k", entry("v1", "ada"), { ttl: 60 });
      same(await tenants.keysOf("ada"), ["k"]);
      tenant = "b:";
      same([await tenants.get("k"), await tenants.keysOf("ada")], [undefined, []]);
    },
  });
}
