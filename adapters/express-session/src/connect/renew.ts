import { SessionError } from "@handstamp/core";
import { renewedCookie } from "../api/cookie.ts";
import type { StoredSession } from "../api/store.ts";
import type { Settings } from "../options.ts";
import type { Bridge } from "./bridge.ts";
import { envelopeOf } from "./record.ts";

/** The record of the session that core calls `key`, as this process last saw it. */
export function recentRecord({ client }: Bridge, key: string): StoredSession | undefined {
  const record = client.recent(key);
  const envelope = envelopeOf(record);
  return envelope?.kind === "link" ? client.recent(envelope.id) : record;
}

/** How many milliseconds a response waits for its session's renewal. */
const PATIENCE = 5000;

/** A renewal must not fail a request that has its answer. Its failure is an event, as in core. */
export function renewQuietly(bridge: Bridge, key: string, { resave, native }: Settings) {
  const error = () => new SessionError("STORE_UNAVAILABLE", "The store failed to renew a session.");
  const report = () =>
    native.onEvent?.({ type: "store-error", sessionId: key, userId: undefined, error: error() });

  // Parallel reads share one, or a page's many requests would hold up its writes.
  const renewal =
    bridge.renewals.get(key) ??
    new Promise<void>((resolve) => {
      const timer = setTimeout(resolve, PATIENCE);
      renewRecord(bridge, key, resave)
        .catch(report)
        .catch(() => {})
        .then(() => resolve(clearTimeout(timer)));
    }).finally(() => bridge.renewals.delete(key));
  bridge.renewals.set(key, renewal);
  return renewal;
}

/**
 * Restarts a record's time in the store, as express-session does after a request that changed
 * nothing: by `touch`, or with `resave` by `set`. What is set is the newest record, not our copy.
 */
async function renewRecord(bridge: Bridge, key: string, resave: boolean): Promise<void> {
  const { client, options } = bridge;
  if (options.usesCoreExpiry || !(resave || client.store.touch)) return;

  // Some stores touch by reading and writing, so this takes its turn too.
  async function renew(id: string): Promise<void> {
    const linked = await client.inTurn(id, async () => {
      const record = (!resave && client.recent(id)) || (await client.get(id));
      const envelope = envelopeOf(record);
      if (!record || !envelope) return undefined;
      const renewed = { ...record, cookie: renewedCookie(record.cookie) };
      await (resave ? client.set(id, renewed) : client.touch(id, renewed));
      return envelope.kind === "link" ? envelope.id : undefined;
    });
    if (linked) await renew(linked);
  }
  await renew(key);
}
