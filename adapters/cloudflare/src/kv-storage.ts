import type { StorageLike } from "@handstamp/stores/unstorage";

/** The methods of a `KVNamespace` that are called. */
export interface KvNamespaceLike {
  get(key: string): Promise<string | null>;
  put(key: string, value: string, options: { expirationTtl: number }): Promise<void>;
  delete(key: string): Promise<void>;
  list(options: {
    prefix: string;
    cursor?: string;
  }): Promise<{ keys: { name: string }[]; list_complete: boolean; cursor?: string }>;
}

const SHORTEST_TTL = 60;
const WRITE_INTERVAL = 1000;
/** With their pauses, these fit in the default `storeTimeout`. */
const WRITE_ATTEMPTS = 4;
/** The most keys that one `get` takes. */
const BULK_READ = 100;

/** The namespace as unstorage presents it. Items say when they expire, so a longer TTL is safe. */
export function storageOf(namespace: KvNamespaceLike) {
  return {
    getItem: (name) => namespace.get(name),
    setItem: (name, value, { ttl }) =>
      namespace.put(name, value, { expirationTtl: Math.max(ttl, SHORTEST_TTL) }),
    removeItem: (name) => withinRate(() => namespace.delete(name)),
    getKeys: (base) => namesUnder(namespace, `${base}:`),
    getMount: () => ({ driver: { name: "cloudflare-kv-binding" } }),
  } satisfies StorageLike & Record<"getMount", unknown>;
}

async function namesUnder(namespace: KvNamespaceLike, prefix: string): Promise<string[]> {
  let page = await namespace.list({ prefix });
  const keys = [...page.keys];
  while (!page.list_complete && page.cursor) {
    page = await namespace.list({ prefix, cursor: page.cursor });
    keys.push(...page.keys);
  }
  return keys.map(({ name }) => name);
}

/**
 * Reads a session's item only if `list` names it. KV caches a miss for a minute, so to `get` a
 * session just before it is created could hide it from the user's next request.
 */
export async function readIfListed(namespace: KvNamespaceLike, name: string) {
  const isMissing = isSessionItem(name) && !(await namesUnder(namespace, name)).includes(name);
  return isMissing ? null : namespace.get(name);
}

/** A name ends in its kind and the key, which is in pieces if it is long. */
function isSessionItem(name: string): boolean {
  return /session:[^:]*$/.test(name.replaceAll("~:", ""));
}

/** Gathers the reads that are made together into bulk reads, each of which counts as one call. */
export function bulkReader(namespace: KvNamespaceLike): StorageLike["getItem"] {
  let open: { names: string[]; values: Promise<Map<string, unknown>> } | undefined;

  async function readSoon(names: string[]): Promise<Map<string, unknown>> {
    await new Promise((resolve) => setTimeout(resolve));
    if (open?.names === names) open = undefined;
    const values: unknown = await namespace.get(names as never);
    if (values instanceof Map) return values;
    // A stand-in for KV may know only single reads.
    const singles = await Promise.all(names.map((name) => namespace.get(name)));
    return new Map(names.map((name, index) => [name, singles[index]]));
  }

  return async (name) => {
    if (!open || open.names.length === BULK_READ) {
      const names: string[] = [];
      open = { names, values: readSoon(names) };
    }
    open.names.push(name);
    return (await open.values).get(name);
  };
}

/** KV takes one write a second to a key, and answers the others with a 429. */
export async function withinRate<Result>(write: () => Promise<Result>): Promise<Result> {
  for (let attempt = 1; ; attempt++) {
    try {
      return await write();
    } catch (error) {
      if (attempt === WRITE_ATTEMPTS || !/\b429\b/.test(String(error))) throw error;
    }
    await new Promise((resolve) => setTimeout(resolve, WRITE_INTERVAL * (1 + Math.random() / 4)));
  }
}
