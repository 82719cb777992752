import { checkEqual } from "../check.ts";
import {
  checkHolds,
  checkMissing,
  newEntry,
  type StoreCase,
  TTL,
  unique,
  write,
} from "./entries.ts";

export const VALUES = [
  "",
  "123",
  "1e3",
  "null",
  "true",
  '"quoted"',
  '{"a": 1.0}',
  "[1, 2]",
  " spaces at both ends ",
  "\r\n\tEND\r\n",
  "'); DROP TABLE sessions; -- \\ \\\\ \\' ? $1 :name %s",
  "é e\u0301 ß 中文 🍪 \u2028 \ufeff \uffff \u0001",
];

/** Every printable ASCII character. */
export const PRINTABLE = String.fromCharCode(
  ...Array.from({ length: 95 }, (_, index) => 32 + index),
);

/** Pairs of texts that a database, or a file system, may take for the same. */
export const LOOKALIKES = [
  ["a", "A"],
  ["b", "b "],
  ["c:c", "c/c"],
  ["d?1", "d?2"],
  ["e_", "e%"],
] as const;

const DEFAULT_MAX_SIZE = 1024 * 1024;

export const contractCases: StoreCase[] = [
  {
    name: "answers undefined for a missing key",
    run: (store) => checkMissing(store, unique()),
  },
  {
    name: "returns an entry as it was put, with or without an owner",
    async run(store) {
      for (const fields of [{}, { owner: unique() }]) {
        const key = unique();
        await checkHolds(store, key, await write(store, key, fields));
      }
    },
  },
  {
    name: "keeps text that looks like JSON, SQL or a protocol, and all of Unicode",
    async run(store) {
      for (const value of VALUES) {
        const key = unique();
        await checkHolds(store, key, await write(store, key, { value }));
      }
    },
  },
  {
    name: "keeps versions and owners that look like numbers or JSON, or are 64 characters long",
    async run(store) {
      for (const text of ["007", "12", "null", PRINTABLE.slice(0, 64), PRINTABLE.slice(-64)]) {
        const key = unique();
        const before = await write(store, key, { version: text, owner: text });
        await checkHolds(store, key, before);
        checkEqual(await store.delete(key, text), true, "a delete with that version");
      }
    },
  },
  {
    name: "keeps a value of the largest size",
    async run(store) {
      // Core's own limit is on the record, which it wraps in up to 4 KiB more.
      const size = Math.min(store.maxSize ?? Infinity, DEFAULT_MAX_SIZE + 4096);
      const value = 'é"\n\\🍪 '.repeat(Math.floor(size / 10)) + "x".repeat(size % 10);
      const key = unique();
      await checkHolds(store, key, await write(store, key, { value, owner: unique() }));
      await store.delete(key);
    },
  },
  {
    name: "takes keys of 128 characters, and any printable ASCII",
    async run(store) {
      const start = unique().slice(0, 32);
      const keys = [`${start}${PRINTABLE}1`, `${start}${PRINTABLE}2`];
      const entries = [];
      for (const key of keys) entries.push({ key, entry: await write(store, key) });
      for (const { key, entry } of entries) await checkHolds(store, key, entry);
    },
  },
  {
    name: "tells apart keys that differ only in case, spacing or punctuation",
    async run(store) {
      const start = unique();
      for (const [one, other] of LOOKALIKES) {
        const entry = await write(store, start + one);
        await checkMissing(store, start + other);
        await checkHolds(store, start + other, await write(store, start + other));
        await checkHolds(store, start + one, entry);
      }
    },
  },
  {
    name: "refuses to put where there is an entry, unless its version is expected",
    async run(store) {
      const key = unique();
      const entry = await write(store, key, { version: "abc" });
      for (const expected of [undefined, "other", "ABC", "abc ", "ab"]) {
        const wrote = await store.put(key, newEntry(), { expected, ttl: TTL });
        checkEqual(wrote, false, `a put that expects ${JSON.stringify(expected)} over "abc"`);
      }
      await checkHolds(store, key, entry);
    },
  },
  {
    name: "replaces an entry whose version is expected, once",
    async run(store) {
      const key = unique();
      const before = await write(store, key);
      const after = await write(store, key, {}, { before });
      const wrote = await store.put(key, newEntry(), { expected: before.version, ttl: TTL });
      checkEqual(wrote, false, "a put with the version before");
      await checkHolds(store, key, after);
    },
  },
  {
    name: "lets a put add, change and drop the owner",
    async run(store) {
      const key = unique();
      let before = await write(store, key);
      for (const fields of [{ owner: unique() }, { owner: unique() }, {}]) {
        before = await write(store, key, fields, { before });
        await checkHolds(store, key, before);
      }
    },
  },
  {
    name: "does not create an entry for a put that expects a version",
    async run(store) {
      const key = unique();
      const wrote = await store.put(key, newEntry(), { expected: unique(), ttl: TTL });
      checkEqual(wrote, false, "a put that expects a version of a missing key");
      await checkMissing(store, key);
    },
  },
  {
    name: "deletes an entry, and tells whether there was one",
    async run(store) {
      const [key, neighbour] = [unique(), unique()];
      await write(store, key, { owner: unique() });
      const kept = await write(store, neighbour);
      checkEqual(await store.delete(key), true, "a delete of an entry");
      await checkMissing(store, key);
      checkEqual(await store.delete(key), false, "a second delete");
      checkEqual(await store.delete(unique()), false, "a delete of a missing key");
      await checkHolds(store, neighbour, kept);
    },
  },
  {
    name: "deletes only the version that is expected",
    async run(store) {
      const key = unique();
      const entry = await write(store, key, { version: "abc" });
      for (const expected of ["other", "ABC", "abc "]) {
        const removed = await store.delete(key, expected);
        checkEqual(removed, false, `a delete that expects "${expected}" of "abc"`);
      }
      await checkHolds(store, key, entry);
      checkEqual(await store.delete(key, "abc"), true, "a delete with the stored version");
      await checkMissing(store, key);
      checkEqual(await store.delete(key, "abc"), false, "a second delete with that version");
    },
  },
  {
    name: "refuses a late write to a deleted entry, but takes a new one",
    async run(store) {
      const key = unique();
      const { version } = await write(store, key, { owner: unique() });
      await store.delete(key);
      const wrote = await store.put(key, newEntry(), { expected: version, ttl: TTL });
      checkEqual(wrote, false, "a put with the deleted entry's version");
      await checkMissing(store, key);
      await checkHolds(store, key, await write(store, key));
    },
  },
];
