import { asPairs, type Dialect } from "./dialect.ts";

export const sqlite: Dialect = {
  name: "sqlite",
  quote: '"',
  hasUpsert: true,
  hasWritableCte: false,

  // The UNIQUE constraints are the indexes. So this is one statement, and needs no transaction.
  createTable: ({ quoted }) => `CREATE TABLE IF NOT EXISTS ${quoted} (
  id TEXT NOT NULL PRIMARY KEY,
  value TEXT NOT NULL,
  version TEXT NOT NULL,
  owner TEXT,
  expires_at INTEGER NOT NULL,
  UNIQUE (owner, id),
  UNIQUE (expires_at, id)
);`,

  // A batch travels as JSON text, because D1 takes only 100 parameters.
  hasKeyIn: (keys) => ["id IN (SELECT value FROM json_each(?))", [JSON.stringify(keys)]],

  // CROSS JOIN keeps the order of the tables, so each row is found by its key.
  deleteMany: async (db, { quoted }, entries, now) =>
    db.writeReturning(
      `DELETE FROM ${quoted} WHERE rowid IN (SELECT entry.rowid FROM json_each(?) AS pair CROSS JOIN ${quoted} AS entry ON entry.id = json_extract(pair.value, '$[0]') WHERE entry.version = COALESCE(json_extract(pair.value, '$[1]'), entry.version) AND entry.expires_at > ?) RETURNING id`,
      [asPairs(entries), now],
    ),

  deleteExpired: ({ quoted }, limit) =>
    `DELETE FROM ${quoted} WHERE rowid IN (SELECT rowid FROM ${quoted} WHERE expires_at <= ? LIMIT ${limit})`,

  // The clients agree on SQLite's messages, and not on codes.
  classify({ message }) {
    if (/no such table/.test(String(message))) return "no-table";
    return /database is locked/.test(String(message)) ? "contention" : undefined;
  },
};
