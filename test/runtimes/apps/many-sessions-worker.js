import { createSessions } from "handstamp";
import { d1Store, durableObjectStore, kvStore } from "handstamp/cloudflare";
import { interceptD1, interceptKv, interceptObjects } from "./intercept.js";

export { SessionObject } from "handstamp/cloudflare";

const STORES = {
  D1: (env, around) => d1Store(interceptD1(env.DB, around)),
  "Durable Objects": (env, around) => durableObjectStore(interceptObjects(env.SESSIONS, around)),
  KV: (env, around) => kvStore(interceptKv(env.KV, around)),
};

async function signIn(sessions) {
  const exchange = sessions.open(new Request("https://app.test/"));
  (await exchange.load()).login("ada");
  await exchange.commit(new Response());
}

const ACTIONS = {
  signIn50: (sessions) => Promise.all(Array.from({ length: 50 }, () => signIn(sessions))),
  list: async (sessions) => (await sessions.list("ada")).length,
  revokeAll: (sessions) => sessions.revokeAll("ada"),
};

/** Does one thing in one invocation, and counts its calls to the service, which may have a `limit`. */
export default {
  async fetch(request, env) {
    const { store, action, limit = Infinity } = await request.json();
    const started = [];
    function around(call) {
      started.push(
        started.length < limit ? call() : Promise.reject(new Error("Too many requests")),
      );
      return started.at(-1);
    }
    const options = { secret: env.SESSION_SECRET, storeTimeout: "120s" };
    const sessions = createSessions({ ...options, store: STORES[store](env, around) });
    const result = await ACTIONS[action](sessions).catch((error) => error.code);
    // A batch that has failed may still have calls under way.
    await Promise.allSettled(started);
    return Response.json({ result, calls: started.length });
  },
};
