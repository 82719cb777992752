import type { Entry, Store } from "@handstamp/core";
import { check, checkEqual } from "../check.ts";
import { LOOKALIKES, PRINTABLE, VALUES } from "./contract.ts";
import {
  checkHolds,
  checkListed,
  checkMissing,
  checkSameEntry,
  deleteMany,
  getMany,
  inParallel,
  newEntry,
  type StoreCase,
  TTL,
  unique,
  write,
} from "./entries.ts";

const LARGEST_BATCH = 500;
const PARALLEL_WRITES = 20;

interface Written {
  key: string;
  entry: Entry;
}

export const batchCases: StoreCase[] = [
  {
    name: "batches: reads entries in the order of their keys, with undefined for a missing one",
    async run(store) {
      const written: Written[] = [];
      for (const [index, value] of VALUES.entries()) {
        const key = index === 0 ? unique().slice(0, 32) + PRINTABLE : unique();
        const fields = index % 2 ? { value, owner: unique() } : { value };
        written.unshift({ key, entry: await write(store, key, fields) });
      }
      const keys = [unique(), ...written.flatMap(({ key }) => [key, unique()])];
      const entries = [undefined, ...written.flatMap(({ entry }) => [entry, undefined])];
      await checkBatchHolds(store, keys, entries);
    },
  },
  {
    name: "batches: deletes each entry on its own condition",
    async run(store) {
      const conditions = ["abc", "ABC", undefined, "abc ", "other"];
      const keys = conditions.map((_, index) => `${unique().slice(0, 32)}${index}${PRINTABLE}`);
      for (const key of keys) await write(store, key, { version: "abc", owner: unique() });

      const batch = [
        ...keys.map((key, index) => ({ key, expected: conditions[index] })),
        { key: unique(), expected: "abc" },
        { key: unique() },
      ];
      const removed = [true, false, true, false, false, false, false];
      checkEqual(await deleteMany(store, batch), removed, "what `deleteMany` answers");
      for (const [index, key] of keys.entries()) {
        checkEqual(!(await store.get(key)), removed[index], `entry ${index} being gone`);
      }
      check(!(await deleteMany(store, batch)).includes(true), "the batch to remove nothing twice");
    },
  },
  {
    name: "batches: tells apart keys that differ only in case, spacing or punctuation",
    async run(store) {
      const start = unique();
      const written: Written[] = [];
      for (const [one] of LOOKALIKES) {
        written.push({ key: start + one, entry: await write(store, start + one) });
      }
      const others = LOOKALIKES.map(([, other]) => start + other);
      await checkBatchHolds(store, others, []);
      await deleteMany(
        store,
        others.map((key) => ({ key })),
      );
      for (const { key, entry } of written) await checkHolds(store, key, entry);
    },
  },
  {
    name: "batches: reads and deletes a batch of the largest size, and keeps the owner's other entry",
    async run(store) {
      const isBatched = store.getMany || store.deleteMany;
      const size = isBatched ? Math.min(store.maxBatch ?? Infinity, LARGEST_BATCH) : 4;
      const [owner, kept] = [unique(), unique()];
      const keptEntry = await write(store, kept, { owner });
      const written = await writeMany(store, size, owner);
      const keys = written.map(({ key }) => key);

      await checkBatchHolds(
        store,
        keys,
        written.map(({ entry }) => entry),
      );
      const removed = await deleteMany(store, written.map(asDeletion));
      checkEqual(removed.filter((one) => one === true).length, size, "the number removed");
      await checkBatchHolds(store, keys, []);
      await checkHolds(store, kept, keptEntry);
      if (store.keysOf) await checkListed(store, owner, [kept]);
    },
  },
  {
    name: "batches: lets one of many parallel deletes and puts have each entry",
    needs: ["atomic"],
    async run(store) {
      const written = await writeMany(store, 8, unique());
      const put = ({ key, entry }: Written) =>
        store.put(key, newEntry(), { expected: entry.version, ttl: TTL });
      const remove = () => deleteMany(store, written.map(asDeletion));
      const [first, wrote, second] = await Promise.all([
        remove(),
        Promise.all(written.map((one, index) => index % 2 === 0 && put(one))),
        remove(),
      ]);

      for (const [index, { key }] of written.entries()) {
        const winners = [first, wrote, second].filter((results) => results[index]);
        checkEqual(winners.length, 1, "the number of calls that succeed on one entry");
        if (wrote[index]) check(await store.get(key), "an entry that was replaced to be kept");
        else await checkMissing(store, key);
      }
    },
  },
];

function asDeletion({ key, entry }: Written) {
  return { key, expected: entry.version };
}

async function writeMany(store: Store, count: number, owner: string): Promise<Written[]> {
  const written: Written[] = [];
  while (written.length < count) {
    const more = await inParallel(Math.min(PARALLEL_WRITES, count - written.length), async () => {
      const key = unique();
      return { key, entry: await write(store, key, { owner }) };
    });
    written.push(...more);
  }
  return written;
}

/** A key that `entries` has nothing for must be missing. */
async function checkBatchHolds(store: Store, keys: string[], entries: (Entry | undefined)[]) {
  const found = await getMany(store, keys);
  for (const index of keys.keys()) {
    checkSameEntry(found[index], entries[index], `answer ${index} of \`getMany\``);
  }
}
