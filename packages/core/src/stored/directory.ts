import { SessionError } from "../api/errors.ts";
import type { SessionInfo } from "../api/sessions.ts";
import { isSessionId, ownerOf } from "../crypto/identity.ts";
import { expiryOf, isExpired } from "../lifetime/expiry.ts";
import type { Found, Records, Stored, Unreadable } from "./records.ts";
import { endRecord } from "./transitions.ts";

const PARALLEL_CALLS = 32;
const MAX_ROUNDS = 32;

/** Finds and ends stored sessions by id and by user, with no request at hand. */
export class Directory {
  readonly #records: Records;

  constructor(records: Records) {
    this.#records = records;
  }

  async isLive(id: string): Promise<boolean> {
    return isSessionId(id) && this.#isLive(await this.#records.read(id));
  }

  async list(userId: string): Promise<SessionInfo[]> {
    const ids = new Set(await this.#records.store.keysOf(ownerOf(userId)));
    const found = await inBatches([...ids], (id) => this.#records.read(id));
    return found
      .filter((stored): stored is Stored => this.#isLive(stored, userId))
      .sort((one, other) => other.record.lastSeenAt - one.record.lastSeenAt)
      .map(({ id, record }) => ({
        id,
        createdAt: new Date(record.createdAt),
        lastSeenAt: new Date(record.lastSeenAt),
        expiresAt: new Date(expiryOf(record, this.#records.settings.lifetime)),
        userAgent: record.userAgent,
      }));
  }

  async revoke(id: string, userId?: string, spared: readonly string[] = []): Promise<boolean> {
    if (!isSessionId(id)) return false;
    // Asked of the record that is found, which may have moved here from the id that was given.
    const accepts = (found: Stored | Unreadable) =>
      found.kind === "session"
        ? this.#isOurs(found, userId) && !spared.includes(found.id)
        : userId === undefined || found.owner === ownerOf(userId);
    const ended = await endRecord(this.#records, id, undefined, accepts);
    if (ended) this.#records.settings.emit("destroyed", ended);
    return ended !== undefined;
  }

  /** Lists again until a round finds nothing new: a session may move while the others are ended. */
  async revokeAll(userId: string, spared: readonly string[]): Promise<number> {
    const seen = new Set<string>();
    let total = 0;
    for (let round = 0; round < MAX_ROUNDS; round++) {
      const listed = await this.#records.store.keysOf(ownerOf(userId));
      const ids = [...new Set(listed)].filter((id) => !spared.includes(id));
      const results = await inBatches(ids, (id) => this.revoke(id, userId, spared));
      const ended = results.filter(Boolean).length;
      if (ended === 0 && ids.every((id) => seen.has(id))) return total;
      for (const id of ids) seen.add(id);
      total += ended;
    }
    throw new SessionError(
      "STORE_CONFLICT",
      "This user's sessions are made as fast as they are revoked. Stop their sign-ins first.",
    );
  }

  #isLive(found: Found, userId?: string): boolean {
    if (found.kind !== "session" || !this.#isOurs(found, userId)) return false;
    return !isExpired(found.record, this.#records.settings.lifetime, this.#records.settings.now());
  }

  /** Another manager may share the store, and its user "1" is not ours. */
  #isOurs({ record }: Stored, userId: string | undefined): boolean {
    const { audience } = this.#records.settings.fixedCookie ?? record;
    return record.audience === audience && (userId === undefined || record.userId === userId);
  }
}

async function inBatches<Result>(ids: string[], call: (id: string) => Promise<Result>) {
  const results: Result[] = [];
  for (let start = 0; start < ids.length; start += PARALLEL_CALLS) {
    results.push(...(await Promise.all(ids.slice(start, start + PARALLEL_CALLS).map(call))));
  }
  return results;
}
