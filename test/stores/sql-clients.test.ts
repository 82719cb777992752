import { mysqlStore, postgresStore } from "handstamp/stores/sql";
import { storeConformance } from "handstamp/testing";
import { createConnection } from "mysql2/promise";
import pg from "pg";
import { describe, expect, it, vi } from "vitest";
import { isUnavailable, useServers } from "./setups.ts";
import { createSite, increment, newEntry, times } from "./site.js";

const { open, serverFor } = useServers();

for (const name of ["postgres.js", "Neon over HTTP", "Neon's pool", "pg through PgBouncer"]) {
  it.skipIf(isUnavailable(name))(`${name} makes the table from many connections`, async () => {
    const table = `first_use_${name.replace(/\W/g, "")}`;
    const opened = await times(4, () => open(name, { table }));
    const written = await times(12, (at) =>
      opened[at % 4].store.put(`${at}`, newEntry({ owner: "ann" }), { ttl: 60 }),
    );
    expect(written).toEqual(Array(12).fill(true));
    expect(await opened[0].store.keysOf("ann")).toHaveLength(12);
  });
}

it("combines writes on a pool, and not on a wrapper that may choose one for each request", () => {
  const pool = new pg.Pool();
  const wrapper = { query: (...statement) => pool.query(...statement) };
  expect(postgresStore(pool).keyspace).toBeTypeOf("function");
  expect(postgresStore(wrapper).keyspace).toBeUndefined();
});

const DATABASES = {
  pg: {
    createStore: postgresStore,
    async connect(url) {
      const client = new pg.Client(url);
      await client.connect();
      return client;
    },
    isRead: (sql) => sql.startsWith("SELECT"),
    method: "query",
    hangUp: "SELECT pg_terminate_backend(pg_backend_pid())",
  },
  mysql2: {
    createStore: mysqlStore,
    connect: (url) => createConnection(url),
    isRead: ({ sql }) => sql.startsWith("SELECT"),
    method: "execute",
    hangUp: "KILL CONNECTION_ID()",
  },
};

for (const [name, { createStore, connect, isRead, method, hangUp }] of Object.entries(DATABASES)) {
  describe.skipIf(isUnavailable(name))(name, () => {
    async function onDemand(overrides) {
      const { url } = await serverFor(name);
      const close = vi.fn((client) => client.end());
      const source = { open: vi.fn(() => connect(url)), close, ...overrides?.(url) };
      return { source, store: createStore(source, { table: "on_demand" }) };
    }

    describe("with a connection for each statement", () => {
      const cases = storeConformance(async () => (await onDemand()).store, { ttlSlack: Infinity });
      // PostgreSQL is slow to connect to, so pg is tried in a Worker: see test/runtimes/stores.test.ts.
      for (const test of cases.filter((one) => name === "mysql2" && !/largest/.test(one.name))) {
        it(test.name, test.run);
      }

      it("opens none until it is used, and closes each", async () => {
        const { store, source } = await onDemand();
        expect(source.open).not.toHaveBeenCalled();
        // One request must not make another's write on its own connection.
        expect(store.keyspace).toBeUndefined();
        const site = createSite(store);
        await site.visit(await site.signIn(), increment);

        const opened = await Promise.all(source.open.mock.results.map(({ value }) => value));
        expect(opened.length).toBeGreaterThanOrEqual(3);
        expect(source.close.mock.calls.every(([one], at) => one === opened[at])).toBe(true);
        expect(source.close).toHaveBeenCalledTimes(opened.length);
      });

      it("keeps a write whose connection fails to close", async () => {
        const close = (client) => client.end().then(() => Promise.reject(new Error("No goodbye")));
        const site = createSite((await onDemand(() => ({ close }))).store);
        expect(await site.peek(await site.signIn("ann"))).toMatchObject({ userId: "ann" });
      });

      it("fails one call for a connection that is lost, and takes the next", async () => {
        let isLost = false;
        const { store } = await onDemand((url) => ({
          async open() {
            const client = await connect(url);
            if (isLost) client.query(hangUp).catch(() => {});
            return client;
          },
        }));
        const site = createSite(store);
        const cookie = await site.signIn("ann");
        isLost = true;
        await expect(site.peek(cookie)).rejects.toMatchObject({ code: "STORE_UNAVAILABLE" });
        isLost = false;
        expect(await site.peek(cookie)).toMatchObject({ userId: "ann" });
      });

      it("leaves a client open if it has no `close`", async () => {
        const { client } = await open(name);
        const site = createSite(createStore({ open: () => client }));
        expect(await site.peek(await site.signIn("ann"))).toMatchObject({ userId: "ann" });
      });
    });

    it("is served nothing stale by a cache that keeps every read, while the clock stands still", async () => {
      const { client } = await open(name);
      const [original, cache] = [client[method].bind(client), new Map()];
      client[method] = (...statement) => {
        if (!isRead(statement[0])) return original(...statement);
        const id = JSON.stringify(statement);
        if (!cache.has(id)) cache.set(id, original(...statement));
        return cache.get(id);
      };
      const start = Date.now();
      const site = createSite(createStore(client, { now: () => start }));
      const userId = crypto.randomUUID();

      expect(await site.sessions.list(userId)).toEqual([]);
      const cookie = await site.signIn(userId);
      expect(await site.peek(cookie)).toMatchObject({ userId });
      expect(await site.sessions.list(userId)).toHaveLength(1);
      expect(await site.sessions.revokeAll(userId)).toBe(1);
      expect(await site.peek(cookie)).toBeUndefined();
    });
  });
}

describe("a client whose answers have another shape", () => {
  const answering = (answer) => async () => answer;

  it.each([
    ["bare rows", () => postgresStore({ query: answering([]) })],
    ["no rows and no count", () => postgresStore({ query: answering({ data: [] }) })],
    ["bare rows, for MySQL", () => mysqlStore({ execute: answering([]), query() {} })],
    ["a URL, on demand", () => postgresStore({ open: () => "postgres://db.invalid" })],
  ])("is an error, not a missing session or a refusal: %s", async (_, createStore) => {
    const refusal = { code: "INVALID_OPTION", message: expect.stringContaining("must be a") };
    await expect(createStore().get("key")).rejects.toMatchObject(refusal);
    await expect(createStore().delete("key")).rejects.toMatchObject(refusal);
  });

  it("is an outage, not a corrupt session, if it renames columns", async () => {
    const rows = [{ VALUE: "value", VERSION: "1", OWNER: null }];
    const store = postgresStore({ query: answering({ rows, rowCount: 1 }) });
    await expect(store.get("key")).rejects.toThrow("does not rename or convert columns");
  });
});

it.skipIf(isUnavailable("mysql2"))("prepares few statements for batches of any size", async () => {
  const { store, client } = await open("mysql2");
  const execute = vi.spyOn(client, "execute");
  await store.get("makes the table");
  execute.mockClear();
  for (let size = 1; size <= 64; size++) await store.getMany(Array(size).fill("key"));
  expect(new Set(execute.mock.calls.map(([{ sql }]) => sql)).size).toBe(7);
});

it.skipIf(isUnavailable("pg"))(
  "putOrGet answers with what a rival that it waited for has left",
  async () => {
    const { store, client } = await open("pg");
    const waiting = "SELECT 1 FROM pg_stat_activity WHERE wait_event_type = 'Lock'";
    for (const [change, left] of [
      ["UPDATE handstamp_sessions SET version = 'theirs'", { value: "value", version: "theirs" }],
      ["DELETE FROM handstamp_sessions", undefined],
    ]) {
      const [key, entry, rival] = [crypto.randomUUID(), newEntry(), await client.connect()];
      await store.put(key, entry, { ttl: 600 });
      await rival.query(`BEGIN; ${change} WHERE id = '${key}'`);
      const held = store.putOrGet(key, newEntry(), { expected: entry.version, ttl: 600 });
      await vi.waitUntil(async () => (await client.query(waiting)).rowCount, { timeout: 60_000 });
      await rival.query("COMMIT").finally(rival.release);
      expect(await held).toEqual(left);
    }
  },
);
