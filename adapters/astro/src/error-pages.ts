import { cookiesOf } from "@handstamp/kit";

// When a route throws, or answers 404 or 500 with no body, Astro renders its error page and runs
// the middleware a second time for the same request. The first exchange has been committed by then,
// and the request's cookies may be out of date.

/**
 * The request that the browser would send next if it had been given `sent`, so that the error page
 * sees the session as the route has left it.
 */
export function withCookiesOf(sent: Headers, request: Request): Request {
  const nameOf = (pair: string) => pair.split("=", 1)[0]?.trim();
  let pairs = request.headers.get("cookie")?.split(";") ?? [];
  for (const { name, value, options } of cookiesOf(sent)) {
    pairs = pairs.filter((pair) => nameOf(pair) !== name);
    if (options.maxAge !== 0) pairs.push(`${name}=${value}`);
  }
  const headers = new Headers(request.headers);
  headers.set("cookie", pairs.map((pair) => pair.trim()).join("; "));
  return new Request(request.url, { method: request.method, headers });
}

/**
 * Puts the route's cookies before those of its error page. The dev server drops the route's own
 * response. In production they arrive twice, which does no harm.
 */
export function afterCookiesOf(sent: Headers, response: Response): Response {
  const copy = new Response(response.body, response);
  copy.headers.delete("set-cookie");
  for (const line of [...sent.getSetCookie(), ...response.headers.getSetCookie()]) {
    copy.headers.append("set-cookie", line);
  }
  copy.headers.set("cache-control", "no-store");
  return copy;
}
