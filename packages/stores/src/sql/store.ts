import { type Entry, extendStore, SessionError, type Store } from "@handstamp/core";
import { checkType, newVersion } from "@handstamp/core/internal";
import type { Connection, Dialect, Parameter, Row, Statement } from "./dialect.ts";
import { withRecovery } from "./recovery.ts";
import { resolveTable } from "./table.ts";

export interface SqlOptions {
  /** A name, or `schema.name`. Default: `"handstamp_sessions"`. */
  table?: string | undefined;
  /** Whether to make the table if it is missing. Default: `true`. */
  createTable?: boolean | undefined;
  /** The clock, in milliseconds since the epoch. Default: `Date.now`. */
  now?: (() => number) | undefined;
}

/** The options that all the SQL stores take. */
export const SQL_OPTIONS = ["table", "createTable", "now"];

export interface SqlStore extends Store {
  keysOf(owner: string): Promise<string[]>;
  /** Deletes the expired rows, a thousand a statement, and counts them. Call it now and then. */
  sweep(): Promise<number>;
}

const SWEEP_BATCH = 1000;

/** Each condition is part of the one statement that it guards, so no lock is held between calls. */
export function sqlStore(dialect: Dialect, client: Connection, options: SqlOptions): SqlStore {
  checkType("createTable", options.createTable, "boolean");
  checkType("now", options.now, "function");
  const { createTable = true, now: clock = () => Date.now() } = options;
  const now = () => Math.floor(clock());

  const table = resolveTable(options.table, dialect);
  const db = withRecovery(client, dialect, table, createTable);

  const { quoted } = table;
  const LIVE = "id = ? AND expires_at > ?";
  const INSERT = `INSERT INTO ${quoted} (value, version, owner, expires_at, id) VALUES (?, ?, ?, ?, ?)`;
  const UPSERT = `${INSERT} ON CONFLICT (id) DO UPDATE SET value = excluded.value, version = excluded.version, owner = excluded.owner, expires_at = excluded.expires_at WHERE ${quoted}.expires_at <= ?`;
  const UPDATE = `UPDATE ${quoted} SET value = ?, version = ?, owner = ?, expires_at = ? WHERE ${LIVE} AND version = ?`;
  const UPDATE_OR_READ = `WITH written AS (${UPDATE} RETURNING version) SELECT '' AS value, version, NULL AS owner FROM written UNION ALL SELECT value, version, owner FROM ${quoted} WHERE ${LIVE} AND NOT EXISTS (SELECT 1 FROM written)`;
  const DELETE = `DELETE FROM ${quoted} WHERE ${LIVE}`;
  const DELETE_VERSION = `${DELETE} AND version = ?`;
  const DELETE_IF_EXPIRED = `DELETE FROM ${quoted} WHERE id = ? AND expires_at <= ?`;

  /**
   * Reads the live rows that meet a condition. A query cache, such as Hyperdrive's, could serve a
   * session that has ended. So a read asks not to be kept, and in case it is kept all the same, it
   * has a random parameter that makes it unlike any other.
   */
  async function select(columns: string, ...[condition, parameters]: Statement): Promise<Row[]> {
    const sql = `SELECT ${columns} FROM ${quoted} WHERE ${condition} AND expires_at > ?`;
    const { uncacheable } = dialect;
    return uncacheable
      ? db.read(`${sql} AND version <> ? AND ${uncacheable}`, [...parameters, now(), newVersion()])
      : db.read(sql, [...parameters, now()]);
  }

  const changes = async (sql: string, parameters: Parameter[]) =>
    (await db.write(sql, parameters)) > 0;

  const insert = (row: Parameter[]) =>
    changes(INSERT, row).catch((error: unknown) => {
      if (dialect.classify(Object(error)) !== "duplicate") throw error;
      return false;
    });

  const store: SqlStore = {
    atomic: true,
    ...(client.isTransient && { isTransient: client.isTransient }),

    async get(key) {
      const [row] = await select("value, version, owner", "id = ?", [key]);
      return row && entryOf(row);
    },

    async put(key, entry, { expected, ttl }) {
      const time = now();
      const row = rowOf(key, entry, time + ttl * 1000);
      if (expected !== undefined) return changes(UPDATE, [...row, time, expected]);
      if (dialect.hasUpsert) return changes(UPSERT, [...row, time]);

      if (await insert(row)) return true;
      // Tried again even if this deletes nothing: a sweep may have got to the row first.
      await db.write(DELETE_IF_EXPIRED, [key, time]);
      return insert(row);
    },

    delete: async (key, expected) =>
      expected === undefined
        ? changes(DELETE, [key, now()])
        : changes(DELETE_VERSION, [key, now(), expected]),

    keysOf: async (owner) => (await select("id", "owner = ?", [owner])).map(keyOf),

    async sweep() {
      const [sql, time] = [dialect.deleteExpired(table, SWEEP_BATCH), now()];
      for (let total = 0; ; ) {
        const count = await db.write(sql, [time]);
        total += count;
        if (count < SWEEP_BATCH) return total;
        // An embedded database never yields by itself, and requests are waiting.
        await new Promise((resolve) => setTimeout(resolve));
      }
    },
  };

  const putOrGet: Store["putOrGet"] = async (key, entry, { expected, ttl }) => {
    if (expected === undefined) {
      return (await store.put(key, entry, { ttl })) ? entry : store.get(key);
    }
    const time = now();
    const update = [...rowOf(key, entry, time + ttl * 1000), time, expected];
    const [row] = await db.writeReturning(UPDATE_OR_READ, [...update, key, time]);
    const held = row && entryOf(row);
    if (held?.version === entry.version) return entry;
    // The statement reads the row as it was at its start, so it cannot show a rival that it waited for.
    return held?.version === expected ? store.get(key) : held;
  };

  extendStore(store, {
    ...(!client.dependsOnCaller && { keyspace: () => quoted }),
    ...(dialect.hasWritableCte && { putOrGet }),

    async getMany(keys) {
      if (keys.length === 0) return [];
      const rows = await select("id, value, version, owner", ...dialect.hasKeyIn(keys));
      const found = new Map(rows.map((row) => [keyOf(row), entryOf(row)]));
      return keys.map((key) => found.get(key));
    },

    async deleteMany(entries) {
      if (entries.length === 0) return [];
      const removed = new Set((await dialect.deleteMany(db, table, entries, now())).map(keyOf));
      return entries.map(({ key }) => removed.has(key));
    },
  });
  return store;
}

/** The parameters that `INSERT` and `UPDATE` begin with. */
function rowOf(key: string, { value, version, owner }: Entry, expiresAt: number): Parameter[] {
  return [value, version, owner ?? null, expiresAt, key];
}

function keyOf(row: Row): string {
  return textOf(row.id);
}

function entryOf(row: Row): Entry {
  const entry = { value: textOf(row.value), version: textOf(row.version) };
  return row.owner === null ? entry : { ...entry, owner: textOf(row.owner) };
}

/** MySQL's binary columns come back as bytes. */
function textOf(column: unknown): string {
  if (typeof column === "string") return column;
  if (ArrayBuffer.isView(column) || column instanceof ArrayBuffer) {
    return new TextDecoder("utf-8", { ignoreBOM: true }).decode(column);
  }
  throw new SessionError(
    "STORE_UNAVAILABLE",
    "The database client returned a row that the store cannot read. Give the store a client that does not rename or convert columns.",
  );
}
