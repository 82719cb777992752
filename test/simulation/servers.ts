import { STORE_TIMEOUT } from "./network.ts";
import { LIFETIMES, LIMITS } from "./plan.ts";

export const EPOCH = Date.UTC(2030, 0, 1);

const [OLD, NEW] = ["old", "new"].map((name) => `the ${name} secret, of thirty-two characters`);

/** A change of secret, as it is rolled out: no server is ever two stages ahead of another. */
const SECRETS = { before: [OLD, NEW], during: [NEW, OLD], after: [NEW] };

export function timeoutsOf(lifetime) {
  if (!lifetime) return {};
  const { idle, absolute } = LIFETIMES[lifetime];
  return { idleTimeout: `${idle}s`, absoluteTimeout: `${absolute}s` };
}

/** One process: a session manager whose clock is a little ahead of the previous server's. */
export function startServer({ core, plan, store, history, onEvent }, number, stage) {
  const { every, grace, cache, skew } = LIMITS;
  const sessions = core.createSessions({
    secret: SECRETS[stage],
    store,
    ...timeoutsOf("usual"),
    rotation: plan.givesGrace ? { every, grace } : { every },
    ...(plan.limit && { maxSessionsPerUser: plan.limit }),
    csrf: { exempt: "/callback" },
    cache: plan.cache && cache,
    storeTimeout: STORE_TIMEOUT,
    encrypt: plan.encrypt,
    renewEvery: plan.renewEvery,
    now: () => EPOCH + (history.time + number * skew) * 1000,
    onEvent,
  });
  const fetch = sessions.wrapHandler((request, handler) => handler.handle(request), {
    waitUntil: plan.waitUntil ? (work, handler) => handler.background.push(work) : undefined,
  });
  return { sessions, fetch };
}
