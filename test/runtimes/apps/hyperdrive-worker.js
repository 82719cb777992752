import { env } from "cloudflare:workers";
import { createSessions } from "handstamp/cloudflare";
import { mysqlStore, postgresStore } from "handstamp/stores/sql";
import { createConnection } from "mysql2/promise";
import { Client, Pool } from "pg";
import postgres from "postgres";
import { storeApp } from "./store-app.js";

const STORES = {
  pg: (env) =>
    postgresStore({
      async open() {
        const client = new Client(env.HYPERDRIVE.connectionString);
        await client.connect();
        return client;
      },
      close: (client) => client.end(),
    }),

  "postgres.js": (env) =>
    postgresStore({
      open: () => postgres(env.HYPERDRIVE.connectionString, { max: 1, fetch_types: false }),
      close: (sql) => sql.end(),
    }),

  mysql2: (env) =>
    mysqlStore({
      open: () => createConnection({ uri: env.HYPERDRIVE.connectionString, disableEval: true }),
      close: (connection) => connection.end(),
    }),

  "a pool": (env) => postgresStore(new Pool({ connectionString: env.HYPERDRIVE.connectionString })),
};

const sessions = createSessions((env) => ({
  secret: env.SESSION_SECRET,
  store: STORES[env.CLIENT](env),
  storeTimeout: "60s",
}));

export default { fetch: storeApp(sessions, () => STORES[env.CLIENT](env)) };
