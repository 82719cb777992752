import { SessionError } from "@handstamp/core";
import { isOnRoute } from "./route-path.ts";

// Bun's own types are looked up in the global scope, so that none has to be imported.
type Globals = typeof globalThis;
type Server = Globals extends { Bun: { serve(options: never): infer Found } } ? Found : unknown;
type Cookies = Globals extends { Bun: { CookieMap: new () => infer Found } } ? Found : unknown;

type ParamsOf<Path> = Path extends `${string}:${infer Name}/${infer Rest}`
  ? Name | ParamsOf<Rest>
  : Path extends `${string}:${infer Name}`
    ? Name
    : never;

interface RouteRequest<Path> extends Request {
  readonly params: Record<ParamsOf<Path>, string>;
  readonly cookies: Cookies;
  clone(): RouteRequest<Path>;
}

type RouteHandler<Path> = (request: RouteRequest<Path>, server: Server) => unknown;
type Method = "GET" | "HEAD" | "POST" | "PUT" | "PATCH" | "DELETE" | "OPTIONS";

/** Gives handlers their argument types, which `Bun.serve` cannot do through a call. */
export type RouteTable<Paths extends string> = {
  [Path in Paths]:
    | RouteHandler<Path>
    | { [_ in Method]?: RouteHandler<Path> | Response }
    | object
    | false;
};

export type Handler = (request: Request, ...args: unknown[]) => unknown;

/** The same table, with `wrap` around each handler, also in the tables of methods. */
export function mapHandlers<Routes>(routes: Routes, wrap: (handler: Handler) => Handler): Routes {
  if (!isTable(routes)) {
    throw new SessionError(
      "INVALID_ARGUMENT",
      '`wrapRoutes` takes a table such as { "/": handler }. For `fetch`, use `wrapHandler`.',
    );
  }
  return mapValues(routes, (route, path) => {
    const wrapOne = (one: unknown) =>
      typeof one === "function" ? onlyOnRoute(path, wrap(one as Handler)) : one;
    return isTable(route) ? mapValues(route, wrapOne) : wrapOne(route);
  }) as Routes;
}

function onlyOnRoute(path: string, handler: Handler): Handler {
  return async (request, ...args) =>
    isOnRoute(request, path)
      ? handler(request, ...args)
      : new Response("Bad Request\n", { status: 400 });
}

function isTable(value: unknown): value is object {
  return value instanceof Object && Object.getPrototypeOf(value) === Object.prototype;
}

function mapValues(table: object, change: (value: unknown, name: string) => unknown): object {
  return Object.fromEntries(
    Object.entries(table).map(([name, value]) => [name, change(value, name)]),
  );
}
