import { storeConformance } from "handstamp/testing";

/**
 * A small site on one store, for the tests that need a database or a process of their own.
 * `/conformance` runs the store suite's case of the query's `index`, or lists them all.
 */
export function storeApp(sessions, getStore) {
  const cases = storeConformance(getStore, { ttlSlack: 0 });

  const routes = {
    login: (session) => session.login("ada"),
    count: (session) => session.update("count", (count = 0) => count + 1),
    read: (session) => ({ userId: session.userId, count: session.get("count") }),
    logout: (session) => session.destroy(),
    revoke: () => sessions.revokeAll("ada"),
  };
  const handler = sessions.wrapHandler(async (request) => {
    const route = routes[new URL(request.url).pathname.slice(1)];
    return Response.json((await route(await sessions.get(request))) ?? null);
  });

  return async (request, ...args) => {
    const { pathname, searchParams } = new URL(request.url);
    try {
      if (pathname !== "/conformance") return await handler(request, ...args);
      if (!searchParams.has("index")) return Response.json(cases.map(({ name }) => name));
      await cases[searchParams.get("index")].run();
      return Response.json("passed");
    } catch (error) {
      return Response.json(`${error.code}: ${error.message}`, { status: 503 });
    }
  };
}
