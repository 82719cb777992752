import { createSessions, memoryStore } from "@handstamp/core";
import { expect, it, vi } from "vitest";
import { reactRouterSessions } from "./index.ts";

// What needs no framework. test/frameworks runs the adapter in React Router itself.

const create = (options = {}) =>
  reactRouterSessions(createSessions({ secret: "s".repeat(32), store: memoryStore() }), options);
const argsFor = (path) => ({ request: new Request(`https://app.test${path}`), context: new Map() });

it.each([
  ["/account", true],
  ["/account.data?_routes=root", true],
  ["/_.data", true],
  ["/about.data", false],
  ["/about?from=/account.data", false],
])("autoloads by the page that %s belongs to", async (path, isLoaded) => {
  const { sessionMiddleware } = create({ autoload: ["/account", /^\/$/] });
  const response = await sessionMiddleware(argsFor(path), async () => new Response());
  expect(response.headers.has("vary")).toBe(isLoaded);
});

it("keeps one session when a child route lists the middleware too", async () => {
  const { sessionMiddleware, getSession } = create();
  const args = argsFor("/");
  const seen = vi.fn(async () => getSession(args.context));
  await sessionMiddleware(args, async () => {
    await seen();
    const child = { ...args, request: args.request.clone() };
    return sessionMiddleware(child, async () => (await seen()) && new Response());
  });
  const [outer, inner] = seen.mock.settledResults.map(({ value }) => value);
  expect(inner).toBe(outer);
});

it("says what is missing when there is no middleware, or no context", async () => {
  const { getSession } = create();
  for (const given of [new Map(), new Request("https://app.test/"), undefined]) {
    await expect(getSession(given)).rejects.toThrow("export const middleware");
  }
});

it("refuses what is no manager, and bad options", () => {
  expect(() => reactRouterSessions({ secret: "s".repeat(32) })).toThrow("Call `");
  expect(() => create({ autoLoad: false })).toThrow("no other option");
  expect(() => create({ waitUntil: {} })).toThrow("no other option");
});
