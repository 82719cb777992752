// Sends a burst of `update`s to one session in a Durable Object. Each is a request of its own.
import { durableObjectStore } from "handstamp/cloudflare";
import { nameOf } from "../contenders/app.ts";
import { handstampApp } from "../contenders/handstamp.ts";
import { requestFor, signIn, visit } from "../measure/crowd.ts";

export { SessionObject } from "handstamp/cloudflare";

let apps;
let calls = 0;

/** The same namespace, but each call is counted and takes `roundTrip` milliseconds longer. */
function atDistance(namespace, roundTrip) {
  async function send(name, ...args) {
    calls++;
    await scheduler.wait(roundTrip / 2);
    const response = await namespace.getByName(name).fetch(...args);
    await scheduler.wait(roundTrip / 2);
    return response;
  }
  return {
    idFromName: (name) => name,
    get: (name) => ({ fetch: (...args) => send(name, ...args) }),
  };
}

export default {
  async fetch(request, { SESSIONS, SELF }) {
    const server = request.headers.get("x-server");
    if (server) return apps[server](request);

    const { requests, servers, roundTrip, combines } = await request.json();
    apps = Array.from({ length: servers }, () => {
      const store = durableObjectStore(atDistance(SESSIONS, roundTrip));
      // A copy of a store has none of its shortcuts.
      return handstampApp({ store: combines ? store : { ...store }, storeTimeout: "1m" });
    });
    const visitor = await signIn(apps[0], nameOf(0));

    calls = 0;
    const start = performance.now();
    const send = (_, at) =>
      SELF.fetch(requestFor("write", visitor.cookie, { "x-server": `${at % servers}` }));
    await Promise.all(Array.from({ length: requests }, send));
    const result = { calls, roundTrips: (performance.now() - start) / roundTrip };
    await visit(apps[0], "read", { ...visitor, visits: requests });
    return Response.json(result);
  },
};
