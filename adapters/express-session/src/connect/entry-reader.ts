import { createSessions, type Entry, type SessionOptions } from "@handstamp/core";
import type { Values } from "./record.ts";

/** The data in one of core's entries, or `undefined` if that is no live session. */
export type EntryReader = (key: string, entry: Entry) => Promise<Values | undefined>;

/** Only core knows what its entries hold, so they are shown to a manager that has no others. */
export function createEntryReader(options: SessionOptions): EntryReader {
  let shown: Entry | undefined;
  const refuse = async () => false;
  const store = { atomic: true, get: async () => shown, put: refuse, delete: refuse };
  const { inspect } = createSessions({
    ...options,
    store,
    idleTimeout: false,
    absoluteTimeout: false,
  });

  let queue: Promise<unknown> = Promise.resolve();
  return (key, entry) => {
    const reading = queue.then(async () => {
      shown = entry;
      return (await inspect(key))?.data;
    });
    queue = reading.catch(() => {});
    return reading;
  };
}
