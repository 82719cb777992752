import {
  createSessions as createManager,
  SessionError,
  type SessionOptions,
  type Sessions,
  type WrapOptions,
} from "@handstamp/core";
import { findServer, holdUpgrade } from "./hold-upgrade.ts";
import { type Handler, mapHandlers, type RouteTable } from "./routes.ts";

/** Sessions for `Bun.serve`. In a wrapped handler, `server.upgrade` waits for the session's save. */
export interface BunSessions<Data extends object = Record<string, unknown>> extends Sessions<Data> {
  /** Wraps every handler in a `routes` table. Static responses, files and pages stay as they are. */
  wrapRoutes<Routes, Paths extends string>(
    routes: Routes & RouteTable<Paths>,
    options?: WrapOptions,
  ): Routes;
}

/** Makes a session manager for `Bun.serve`. */
export function createSessions<Data extends object = Record<string, unknown>>(
  options: SessionOptions<Data>,
): BunSessions<Data> {
  const sessions = createManager(options);

  function wrapHandler(handler: Handler, options?: WrapOptions): Handler {
    const handle = sessions.wrapHandler(handler, options);
    const handleUpgrade = upgrading(handler, (inner) => sessions.wrapHandler(inner, options));
    return (request, ...args) =>
      (request.headers.has("upgrade") ? handleUpgrade : handle)(request, ...args);
  }

  // Bun answers a path that has no route itself, so the binding's endpoints need one.
  const notFound = wrapHandler(() => new Response("Not Found\n", { status: 404 }));
  const ownRoutes = options.binding && { "/handstamp/device/*": notFound };

  return {
    ...sessions,
    wrapHandler: wrapHandler as Sessions["wrapHandler"],
    wrapRoutes: (routes, options) => ({
      ...ownRoutes,
      ...mapHandlers(routes, (route) => wrapHandler(route, options)),
    }),
  };
}

/** Runs the handler, commits into a stand-in for the handshake, and only then upgrades. */
function upgrading(handler: Handler, wrap: (handler: Handler) => Handler): Handler {
  return async (request, ...args) => {
    const server = findServer(args[0]);
    const hold = server && holdUpgrade(server, request);
    let isUpgrade = false;

    async function answer(): Promise<unknown> {
      const result = await handler(request, ...args);
      // Hono answers an upgrade with an empty 200. Any other status is a change of mind.
      isUpgrade = !result || (!!hold?.options && result instanceof Response && result.ok);
      return isUpgrade ? new Response(null, { headers: hold?.options?.headers ?? {} }) : result;
    }

    let response: unknown;
    try {
      response = await wrap(answer)(request, ...args);
    } finally {
      hold?.release();
    }
    if (!isUpgrade) return response;

    const { headers } = response as Response;
    if (server && hold?.options) {
      if (server.upgrade(request, { ...hold.options, headers })) return undefined;
      return new Response("The WebSocket handshake failed.\n", { status: 400, headers });
    }
    if (!headers.has("set-cookie") && !headers.has("session-token")) return undefined;
    throw new SessionError(
      "SESSION_COMMITTED",
      "The connection was upgraded before the session's token could be sent. Pass the wrapped handler both of Bun's arguments, the request and the server.",
    );
  };
}
