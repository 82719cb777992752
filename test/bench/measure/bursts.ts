import { kCurrentWorker } from "miniflare";
import pg from "pg";
import { createClient } from "redis";
import { startPostgres, startRedis } from "../../support/servers.ts";
import { nameOf } from "../contenders/app.ts";
import { handstampApp } from "../contenders/handstamp.ts";
import { startWorker } from "../launch.ts";
import { requestFor, signIn, visit } from "./crowd.ts";
import { atDistance } from "./distance.ts";

const POOL_SIZE = 10;

/** `connect` gives one server's store, from the modules of the build that is measured. */
export const DATABASES = {
  Redis: {
    start: startRedis,
    async connect(url, load) {
      const client = await createClient({ url }).connect();
      return {
        store: (await load("./stores/redis")).redisStore(client),
        close: () => client.close(),
      };
    },
  },
  PostgreSQL: {
    start: startPostgres,
    async connect(url, load) {
      const pool = new pg.Pool({ connectionString: url, max: POOL_SIZE, idleTimeoutMillis: 0 });
      pool.on("error", () => {});
      await Promise.all(Array.from({ length: POOL_SIZE }, () => pool.query("SELECT 1")));
      return { store: (await load("./stores/sql")).postgresStore(pool), close: () => pool.end() };
    },
  },
};

/** The same store, with its shortcuts, but each call is counted. */
function counting(store, tally) {
  const methods = ["get", "put", "delete", "putOrGet"].filter((name) => store[name]);
  const counted = methods.map((name) => [name, (...args) => ++tally.calls && store[name](...args)]);
  return { atomic: store.atomic, keyspace: store.keyspace, ...Object.fromEntries(counted) };
}

/** Runs `work` with a function that sends a burst of `update`s to one session, and measures it. */
export async function withBursts(database, load, roundTrip, work) {
  const server = await database.start();
  const relay = await atDistance(server, roundTrip);
  const connections = [];
  try {
    const { createSessions } = await load(".");
    const tally = { calls: 0 };
    const apps = [];
    for (let count = 0; count < 3; count++) {
      connections.push(await database.connect(relay.url, load));
      const store = counting(connections[count].store, tally);
      apps.push(handstampApp({ store, storeTimeout: "1m" }, undefined, createSessions));
      // Tables are made, and scripts loaded, on first use.
      await visit(apps[count], "write", await signIn(apps[count], nameOf(count)));
    }

    return await work(async ({ requests, servers }) => {
      const visitor = await signIn(apps[0], nameOf(0));
      tally.calls = 0;
      const start = performance.now();
      const send = (_, at) => apps[at % servers](requestFor("write", visitor.cookie));
      await Promise.all(Array.from({ length: requests }, send));
      const result = { calls: tally.calls, roundTrips: (performance.now() - start) / roundTrip };
      await visit(apps[0], "read", { ...visitor, visits: requests });
      return result;
    });
  } finally {
    await Promise.all(connections.map(({ close }) => close()));
    relay.stop();
    await server.stop();
  }
}

/** The same in workerd, on Durable Objects. Unless it `combines`, each request writes by itself. */
export async function withWorkerBursts(combines, roundTrip, work) {
  const worker = await startWorker("bursts-worker", {
    durableObjects: { SESSIONS: { className: "SessionObject", useSQLite: true } },
    serviceBindings: { SELF: kCurrentWorker },
  });
  return work((burst) => worker.call({ ...burst, roundTrip, combines })).finally(worker.stop);
}
