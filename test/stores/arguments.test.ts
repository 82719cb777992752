import { connect as connectTurso } from "@tursodatabase/serverless";
import { Redis as Upstash } from "@upstash/redis";
import { SessionError } from "handstamp";
import { redisStore } from "handstamp/stores/redis";
import { createTableSql, mysqlStore, postgresStore, sqliteStore } from "handstamp/stores/sql";
import { unstorageStore } from "handstamp/stores/unstorage";
import { upstashStore } from "handstamp/stores/upstash";
import { Redis as Ioredis } from "ioredis";
import Libsql from "libsql";
import LibsqlPromise from "libsql/promise";
import mariadb from "mariadb";
import mysql from "mysql";
import { createPool } from "mysql2/promise";
import { neon as oldNeon } from "neon-0";
import pg from "pg";
import pgPromise from "pg-promise";
import postgres from "postgres";
import { createClient } from "redis";
import { createStorage } from "unstorage";
import memoryDriver from "unstorage/drivers/memory";
import { describe, expect, it } from "vitest";

// No client here ever connects.
const URL_WITH_PASSWORD = "scheme://user:hunter2@db.invalid/0";
const upstash = () => new Upstash({ url: "https://db.invalid", token: "hunter2" });

const STORES = [
  [redisStore, () => createClient(), "redisStore(await createClient({ url }).connect())"],
  [upstashStore, upstash, "upstashStore(new Redis({ url, token }))"],
  [postgresStore, () => new pg.Pool(), "postgresStore(new Pool({ connectionString: url }))"],
  [mysqlStore, () => createPool({}), "mysqlStore(createPool(url))"],
  [sqliteStore, () => new Libsql(":memory:"), "sqliteStore(new Database(path))"],
  [unstorageStore, () => createStorage(), "unstorageStore(createStorage({ driver }))"],
].map(([create, makeClient, rightCall]) => ({ name: create.name, create, makeClient, rightCall }));

function refusalOf(call) {
  try {
    call();
  } catch (error) {
    expect(error).toBeInstanceOf(SessionError);
    expect(error.message).not.toContain("hunter2");
    return error.message;
  }
  return "no error";
}

describe.each(STORES)("$name", ({ name, create, makeClient, rightCall }) => {
  it("shows the right call for a URL, options, a promise or nothing", () => {
    const url = URL_WITH_PASSWORD;
    for (const wrong of [url, new URL(url), { url }, Promise.resolve({}), undefined, null]) {
      expect(refusalOf(() => create(wrong))).toContain(rightCall);
    }
  });

  it("refuses the clients of the other stores", () => {
    const others = STORES.filter((other) => other.name !== name).map((other) => other.makeClient());
    for (const client of [...others, memoryDriver()]) {
      expect(refusalOf(() => create(client))).toMatch(/Store\(/);
    }
  });

  it("refuses an option that it does not know", () => {
    const message = refusalOf(() => create(makeClient(), { ttl: 60 }));
    expect(message).toContain(`\`ttl\` is not known in \`${name} options\``);
  });
});

// Each has some of the methods that a store calls, and would answer in a way of its own.
const POSTGRES_URL = "postgres://user:hunter2@db.invalid/app";
const LOOKALIKES = [
  ["node-redis's multi()", redisStore, () => createClient().multi(), "node-redis 4 or later"],
  ["node-redis's legacy()", redisStore, () => createClient().legacy(), "node-redis 4 or later"],
  [
    "a pipeline of ioredis",
    redisStore,
    () => new Ioredis({ lazyConnect: true }).pipeline(),
    "ioredis",
  ],
  ["a pipeline of Upstash", upstashStore, () => upstash().pipeline(), "@upstash/redis"],
  ["Neon's function before 1.0", postgresStore, () => oldNeon(POSTGRES_URL), "serverless 1"],
  ["pg-promise", postgresStore, () => pgPromise()(POSTGRES_URL), "pg, postgres.js"],
  ["mysql", postgresStore, () => mysql.createPool({}), "pg, postgres.js"],
  ["a function that opens a client", postgresStore, () => () => new pg.Client(), "{ open, close }"],
  ["mysql", mysqlStore, () => mysql.createPool({}), "of mysql2"],
  [
    "mariadb",
    mysqlStore,
    () => mariadb.createPool({ minimumIdle: 0, connectionLimit: 0 }),
    "of mysql2",
  ],
  ["postgres.js", mysqlStore, () => postgres(POSTGRES_URL), "of mysql2"],
  [
    "@tursodatabase/serverless",
    sqliteStore,
    () => connectTurso({ url: "https://db.invalid" }),
    "@libsql/client",
  ],
];

it.each(LOOKALIKES)(
  "refuses %s (%#), and names the clients that work",
  (_, create, make, advice) => {
    const client = make();
    expect(refusalOf(() => create(client))).toContain(advice);
  },
);

it("points from either Redis store to the other", () => {
  expect(refusalOf(() => redisStore(upstash()))).toContain("upstashStore(redis)");
  const ioredis = new Ioredis({ lazyConnect: true });
  expect(refusalOf(() => upstashStore(ioredis))).toContain("redisStore(client)");
});

it("takes for a storage whatever has the methods of `StorageLike`", async () => {
  const { getItem, setItem, removeItem, getKeys } = createStorage();
  const store = unstorageStore({ getItem, setItem, removeItem, getKeys });
  expect(await store.put("key", { value: "value", version: "1" }, { ttl: 60 })).toBe(true);
});

it("refuses a SQLite client that looks synchronous and is not", () => {
  expect(refusalOf(() => sqliteStore(new LibsqlPromise(":memory:")))).toContain("better-sqlite3");
});

it.each(["", "a b", 'a"; DROP TABLE b', "a.b.c", "1st", "a\n", "a?", "a".repeat(53), 7, null])(
  "refuses the table name %j",
  (table) => {
    expect(refusalOf(() => postgresStore(new pg.Pool(), { table }))).toContain("`table` must be");
    expect(refusalOf(() => createTableSql("mysql", { table }))).toContain("`table` must be");
  },
);

it("refuses other bad options", () => {
  expect(refusalOf(() => redisStore(createClient(), { prefix: 1 }))).toContain("`prefix`");
  expect(refusalOf(() => redisStore(createClient(), { readByScript: 1 }))).toContain("a boolean");
  const pool = new pg.Pool();
  expect(refusalOf(() => postgresStore(pool, { createTable: "no" }))).toContain("`createTable`");
  expect(refusalOf(() => postgresStore(pool, { now: 5 }))).toContain("`now`");
  expect(refusalOf(() => mysqlStore(createPool({}), { prepare: 0 }))).toContain("`prepare`");
  expect(refusalOf(() => postgresStore({ open() {}, end() {} }))).toContain("open, close");
  expect(refusalOf(() => postgresStore({ open() {}, close: true }))).toContain("`close`");
  expect(refusalOf(() => createTableSql("oracle"))).toContain('"postgres", "mysql" or "sqlite"');
});
