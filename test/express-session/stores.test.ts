import { randomUUID } from "node:crypto";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import connectPg from "connect-pg-simple";
import { RedisStore } from "connect-redis";
import { redisStore } from "handstamp/stores/redis";
import pg from "pg";
import { createClient } from "redis";
import connectFiles from "session-file-store";
import { afterAll, beforeAll, describe, expect, it, vi } from "vitest";
import { hasNoPostgres, hasNoRedis, startPostgres, startRedis } from "../support/servers.ts";
import { call, gate, MINUTE, onBoth, ours, real, site, valuesOf } from "./harness.ts";
import { describeAdoption, describeRaces, describeUsers } from "./store-promises.ts";

/** `makeStore(session)` makes an empty store. `minutesLeft` asks the server about a session. */
function describeStore(makeStore, minutesLeft) {
  it("holds the same sessions", async () => {
    const seen = await onBoth(async (session) => {
      const { visitor } = await site(session, { store: makeStore(session) });
      const [ada, bob, eve] = [visitor(), visitor(), visitor()];
      for (const client of [ada, bob, eve])
        await client.set({ text: "é\n'", cart: { b: 1, a: 2 } });
      await bob.run(async (req) => {
        await call(req.session, "regenerate");
        req.session.user = "bob";
      });
      await eve.run((req) => call(req.session, "destroy"));
      const id = await bob.id();

      const listed = await ada.ask(async ({ sessionStore: store }) => ({
        bob: valuesOf(await call(store, "get", id)),
        length: store.length && (await call(store, "length")),
        names: (store.ids || store.list) && (await call(store, store.ids ? "ids" : "list")).length,
        all:
          store.all &&
          Object.values(await call(store, "all"))
            .map(({ user }) => `${user}`)
            .sort(),
      }));
      return [listed, await ada.values(), await bob.values(), await eve.values()];
    });
    expect(seen.slice(2)).toEqual([{ user: "bob" }, {}]);
  });

  describeAdoption(makeStore);
  describeUsers(() => makeStore(ours));
  describeRaces("in one process", async (options) => {
    const app = await site(ours, { ...options, store: makeStore(ours) });
    return [app, app];
  });
  if (!minutesLeft) return;

  it.each([
    [{ maxAge: 10 * MINUTE }, false, 10],
    [{ maxAge: 10 * MINUTE }, true, 10],
    [{}, false, 24 * 60],
  ])("with cookie: %j and resave: %s, a read restarts %i minutes", async (cookie, resave, left) => {
    const times = await onBoth(async (session) => {
      const store = makeStore(session);
      const ada = (await site(session, { store, cookie, resave })).visitor();
      await ada.set({ n: 1 });
      const id = await ada.id();
      const first = await minutesLeft(store, id);
      await call(store, "touch", id, { cookie: { expires: new Date(Date.now() + 2 * MINUTE) } });
      const shortened = await minutesLeft(store, id);
      await ada.read();
      return [first, shortened, await minutesLeft(store, id)];
    });
    expect(times).toEqual([left, 2, left]);
  });
}

describe("MemoryStore", () => describeStore((session) => new session.MemoryStore()));

describe("session-file-store", () => {
  const folder = mkdtempSync(join(tmpdir(), "handstamp-sessions-"));
  afterAll(() => rmSync(folder, { recursive: true, force: true }));

  describeStore((session) => {
    const FileStore = connectFiles(session);
    return new FileStore({ path: join(folder, randomUUID()), retries: 0, reapInterval: -1 });
  });
});

describe.skipIf(hasNoPostgres())("connect-pg-simple", () => {
  let server, pool;
  beforeAll(async () => {
    server = await startPostgres();
    pool = new pg.Pool({ connectionString: server.url });
  });
  afterAll(async () => {
    await pool?.end();
    await server?.stop();
  });

  function makeStore(session) {
    const schemaName = `s${randomUUID().replaceAll("-", "")}`;
    const created = pool.query(`CREATE SCHEMA ${schemaName}; CREATE TABLE ${schemaName}.session
      (sid varchar PRIMARY KEY, sess json NOT NULL, expire timestamp(6) NOT NULL)`);
    const query = (...args) => created.then(() => pool.query(...args));
    return new (connectPg(session))({ pool: { query }, schemaName, pruneSessionInterval: false });
  }

  describeStore(makeStore, async (store, id) => {
    const seconds = "extract(epoch FROM expire - localtimestamp)";
    const sql = `SELECT ${seconds} AS left FROM ${store.quotedTable()} WHERE sid = $1`;
    return Math.round((await pool.query(sql, [id])).rows[0].left / 60);
  });

  it("lets the app's SQL sign a user out, before and after the switch", async () => {
    const store = makeStore(real);
    const before = (await site(real, { store })).visitor();
    await before.set({ passport: { user: "ada" } });
    const app = await site(ours, { store });
    const [adopted, newer, bob] = [before.at(app), app.visitor(), app.visitor()];
    await adopted.read();
    await newer.set({ passport: { user: "ada" } });
    await bob.set({ passport: { user: "bob" } });

    await pool.query(`DELETE FROM ${store.quotedTable()} WHERE sess->'passport'->>'user' = 'ada'`);
    const left = await Promise.all([adopted, newer, bob].map((client) => client.values()));
    expect(left).toEqual([{}, {}, { passport: { user: "bob" } }]);
  });
});

describe.skipIf(hasNoRedis())("Redis", () => {
  let server, client;
  beforeAll(async () => {
    server = await startRedis();
    client = await createClient({ url: server.url }).connect();
  });
  afterAll(async () => {
    client?.destroy();
    await server?.stop();
  });

  const makeStore = (_session, prefix = `${randomUUID()}:`) => new RedisStore({ client, prefix });

  describe("connect-redis", () => {
    describeStore(makeStore, async ({ prefix }, id) =>
      Math.round((await client.ttl(prefix + id)) / 60),
    );

    it.each([false, true])("a read with rolling: %s writes over nothing", async (rolling) => {
      const store = makeStore();
      const ada = (
        await site(ours, { store, rolling, cookie: { maxAge: 600 * MINUTE } })
      ).visitor();
      await ada.set({ n: 1 });
      const set = vi.spyOn(store, "set");
      const commands = async () => /cmdstat_expire:calls=(\d+)/.exec(await client.info("all"))?.[1];
      const before = Number((await commands()) ?? 0);
      expect((await ada.read()).cookies).toHaveLength(rolling ? 1 : 0);
      expect(Number(await commands())).toBe(before + 1);
      expect(set).not.toHaveBeenCalled();
    });

    it("two servers that adopt a session at once make one of it", async () => {
      const prefix = `${randomUUID()}:`;
      const ada = (await site(real, { store: makeStore(real, prefix) })).visitor();
      await ada.set({ user: "ada" });

      // Neither sees the other's note of the adoption, as if each had looked just too early.
      const held = gate();
      const slow = makeStore(ours, prefix);
      const set = slow.set.bind(slow);
      slow.set = async (id, ...rest) => {
        if (id.startsWith("handstamp.")) await held.pass();
        return set(id, ...rest);
      };
      const one = ada.copy().at(await site(ours, { store: slow }));
      const other = ada.copy().at(await site(ours, { store: makeStore(ours, prefix) }));
      const first = one.set({ one: true });
      await held.reached;
      await other.set({ other: true });
      held.open();
      await first;

      expect(one.cookie()).not.toBe(other.cookie());
      expect(await one.values()).toEqual({ user: "ada", one: true, other: true });
      await other.run((req) => call(req.session, "destroy"));
      expect(await one.values()).toEqual({});
    });
  });

  describe("redisStore", () => {
    describeUsers(() => redisStore(client, { prefix: `${randomUUID()}:` }));
    describeRaces("across servers", (options) => {
      const prefix = `${randomUUID()}:`;
      const start = () => site(ours, { ...options, store: redisStore(client, { prefix }) });
      return Promise.all([start(), start()]);
    });
  });
});
