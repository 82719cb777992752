import { expect, it } from "vitest";
import { loadCore } from "./core.ts";
import { simulate } from "./simulate.ts";

const SCHEDULES = 3000;

/** How often each must arise in a thousand schedules: well under half of what is usual. */
const SITUATIONS = {
  conflict: 400,
  "failed call": 200,
  "lost reply": 200,
  resend: 200,
  "resend that looks like a conflict": 120,
  timeout: 60,
  "write with others queued": 60,
  "save tried again": 20,
  "move tried again": 15,
  "write-dropped event": 200,
  "expired event": 50,
  "work after the response": 70,
  "flash taken": 30,
  "session ends during a request": 180,
  "allowed: a snapshot outlives its session": 40,

  "lost token": 180,
  "rotation offer": 400,
  "rotated event": 300,
  "token sent again": 300,
  "served one token behind": 20,
  "offer to the older token": 10,
  "token-reuse event": 14,
  "two parties noticed": 8,
  "old token after a login": 12,
  "provisional cookie": 50,
  "session from the provisional cookie": 25,

  "regenerate races write": 40,
  "regenerate races regenerate": 20,
  "regenerate races login": 8,
  "regenerate races logout": 10,
  "regenerate races revoke": 4,
  "regenerate races revokeAll": 30,
  "login races write": 12,
  "login races login": 100,
  "login races logout": 12,
  "relogin races relogin": 50,
  "relogin races regenerate": 6,
  "relogin races logout": 7,
  "relogin races revokeAll": 4,
  "throw after revokeAll has saved a move": 2,

  "evicted event": 180,
  "wait for a lease": 18,
  "lease taken over": 4,
  "move during exclusive work": 4,
  "consume races consume": 2,
  LOCK_LOST: 2,
  SESSION_ENDED: 8,
};

it(`keeps the guarantees in ${SCHEDULES} schedules`, { timeout: 600_000 }, async () => {
  const { counts, failure } = await simulate(await loadCore(), { seed: 1, numRuns: SCHEDULES });
  if (failure) expect.fail(failure);
  for (const [situation, rate] of Object.entries(SITUATIONS)) {
    expect.soft(counts[situation] ?? 0, situation).toBeGreaterThan((rate * SCHEDULES) / 1000);
  }
});
