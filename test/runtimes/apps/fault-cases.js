import { createSessions } from "handstamp";
import { d1Store, durableObjectStore } from "handstamp/cloudflare";
import { createTestClient } from "handstamp/testing";
import { casesOf, codeOf, same } from "./check.js";
import { interceptD1, interceptObjects } from "./intercept.js";

const failure = (message, flags) => Object.assign(new Error(message), flags);

/** What D1 and Durable Objects throw, as Cloudflare's documentation has it. */
export function faultCases({ DB, SESSIONS }) {
  const services = {
    D1: {
      createStore: (around) => d1Store(interceptD1(DB, around)),
      passing: failure("D1_ERROR: Network connection lost."),
      overloaded: failure("D1_ERROR: D1 DB is overloaded. Too many requests queued."),
    },
    "Durable Objects": {
      createStore: (around) => durableObjectStore(interceptObjects(SESSIONS, around)),
      passing: failure("Network connection lost.", { retryable: true }),
      overloaded: failure("Durable Object is overloaded.", { retryable: true, overloaded: true }),
    },
  };

  return Object.entries(services).flatMap(([name, { createStore, passing, overloaded }]) => {
    /** Signs in, counts, regenerates and signs out, and then lists what is left. */
    async function live(around) {
      const options = { secret: crypto.randomUUID(), storeTimeout: "60s" };
      const sessions = createSessions({ ...options, store: createStore(around) });
      const userId = crypto.randomUUID();
      const steps = [
        (session) => session.login(userId),
        (session) => session.update("count", (count = 0) => count + 1),
        (session) => session.regenerate(),
        async (session) => {
          same([session.get("count"), (await sessions.list(userId)).length], [1, 1]);
          session.destroy();
        },
      ];
      const client = createTestClient(
        sessions.wrapHandler(async (request) => {
          await steps.shift()(await sessions.get(request));
          return new Response();
        }),
      );
      while (steps.length > 0) await client.fetch("/");
      same(await sessions.list(userId), []);
    }

    /** Lives once for each call that a life makes, with `fault` in place of that call. */
    async function failEachCall(fault) {
      let total = 0;
      await live((call) => ++total && call());
      same(total > 8, true);
      for (let victim = 1; victim <= total; victim++) {
        let count = 0;
        await live((call) => (++count === victim ? fault(call) : call()));
      }
    }

    return casesOf({
      [`${name}: rides out a passing fault before any one call`]: () =>
        failEachCall(() => Promise.reject(passing)),

      [`${name}: applies a write once when any one reply is lost`]: () =>
        failEachCall((call) => call().then(() => Promise.reject(passing))),

      async [`${name}: does not try again when overloaded`]() {
        let count = 0;
        const code = await codeOf(live(() => ++count && Promise.reject(overloaded)));
        same([code, count], ["STORE_UNAVAILABLE", 1]);
      },
    });
  });
}
