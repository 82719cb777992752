import Fastify from "fastify";
import { createSessions, memoryStore } from "handstamp";
import { sessionPlugin } from "handstamp/fastify";
import { createTestClient } from "handstamp/testing";
import { onTestFinished } from "vitest";

export const secret = "a secret that is only good for these tests";

export const BACKENDS = [
  ["stored", () => ({ store: memoryStore() })],
  ["sealed", () => ({})],
];

/** A memory store that runs `faults.before(method)` ahead of each call. It may wait, or throw. */
export function faultyStore() {
  const [inner, faults] = [memoryStore(), { before: (_method) => {} }];
  const store = { atomic: true };
  for (const method of ["get", "put", "delete", "keysOf"]) {
    store[method] = async (...args) => {
      await faults.before(method);
      return inner[method](...args);
    };
  }
  return { store, faults };
}

export function fail() {
  throw new Error("This fails on purpose.");
}

/** `wait` holds its caller. `reached` then resolves to the function that lets it go on. */
export function createGate() {
  const gate = {};
  gate.reached = new Promise((onReached) => {
    gate.wait = () => new Promise(onReached);
  });
  return gate;
}

/**
 * Serves an app with the plugin on loopback, until the test ends. `build` adds the rest of it.
 * `problems` collects what Fastify logs as a warning or worse.
 */
export async function startApp(options, build, pluginOptions = {}) {
  const problems = [];
  const stream = { write: (line) => problems.push(JSON.parse(line).msg) };
  const app = Fastify({ forceCloseConnections: true, logger: { level: "warn", stream } });
  onTestFinished(() => app.close());

  const sessions = createSessions({ secret, ...options });
  await app.register(sessionPlugin, { sessions, ...pluginOptions });
  await build(app, sessions);
  const url = await app.listen({ host: "127.0.0.1", port: 0 });
  const newBrowser = () => browserFor(url);
  return { app, url, sessions, problems, newBrowser, browser: newBrowser() };
}

function browserFor(baseUrl) {
  const client = createTestClient((request) => fetch(request), { baseUrl });
  return {
    ...client,
    json: async (path) => (await client.fetch(path)).json(),
    post: (path, fields = {}, init = {}) =>
      client.fetch(path, { method: "POST", body: new URLSearchParams(fields), ...init }),
    cookie: () =>
      Object.entries(client.cookies())
        .map((pair) => pair.join("="))
        .join("; "),
  };
}
