// Shared with the Cloudflare adapter. `handstamp` does not export it.

import type { Store } from "@handstamp/core";

export type Batches = Required<Pick<Store, "getMany" | "deleteMany">>;

/**
 * Gives a store its batch methods, as members that a spread does not copy. A wrapper such as
 * `{ ...store, get, put, delete }` may rename keys or encrypt values, and core must not go round it.
 */
export function withBatches<Base extends Store>(store: Base, batches: Batches): Base {
  for (const [name, value] of Object.entries(batches)) {
    Object.defineProperty(store, name, { value, writable: true, configurable: true });
  }
  return store;
}
