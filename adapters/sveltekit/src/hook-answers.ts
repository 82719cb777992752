import { cookiesOf } from "@handstamp/kit";
import type { RequestEvent } from "./event.ts";

// What `load` functions and actions throw has become a response by the time `resolve` returns. But
// a later hook in a `sequence` throws through ours, and SvelteKit then answers without our headers.

/** What `redirect()` throws. Unlike the errors of HTTP clients, it is not an `Error`. */
function isRedirect(thrown: unknown): thrown is { status: number; location: string } {
  const { status, location } = Object(thrown);
  return !(thrown instanceof Error) && typeof status === "number" && typeof location === "string";
}

/** What `error()` throws. */
function isHttpError(thrown: unknown): thrown is { status: number; body: { message: string } } {
  const { status, body } = Object(thrown);
  return !(thrown instanceof Error) && status >= 400 && typeof body?.message === "string";
}

/** A plain stand-in for the response that SvelteKit would make of a throw. */
export function answerToThrow(event: RequestEvent, thrown: unknown): Response {
  if (isRedirect(thrown)) {
    return new Response(null, { status: thrown.status, headers: { location: thrown.location } });
  }
  const { status, body } = isHttpError(thrown)
    ? thrown
    : { status: 500, body: { status: 500, message: "Internal Error" } };
  const wantsPage = !event.isDataRequest && event.request.headers.get("accept")?.includes("html");
  return wantsPage ? new Response(body.message, { status }) : Response.json(body, { status });
}

/** The headers of a committed stand-in that carry no token. */
const DISPENSABLE = /^(cache-control|content-type|location|vary)$/;

const TEMPORARY: Record<number, number> = { 300: 302, 301: 302, 308: 307 };

/**
 * Throws on to SvelteKit what a later hook threw, unless a token would be lost that way. Then it
 * returns the committed stand-in.
 */
export function passOn(
  thrown: unknown,
  committed: Response,
  cookies: RequestEvent["cookies"],
): Response {
  const { headers } = committed;
  if (isRedirect(thrown) && headers.has("set-cookie")) {
    // SvelteKit sends these with a redirect, beside those that the app has set.
    for (const { name, value, options } of cookiesOf(headers)) {
      cookies.set(name, value, { ...options, encode: String });
    }
    // It sends no `Cache-Control` with them, and without one a cache may keep a permanent redirect.
    throw Object.assign(thrown, { status: TEMPORARY[thrown.status] ?? thrown.status });
  }
  if ([...headers.keys()].every((name) => DISPENSABLE.test(name))) throw thrown;
  // `handleError` will not see it.
  if (!isRedirect(thrown) && !isHttpError(thrown)) console.error(thrown);
  return committed;
}

/**
 * If a hook returns a redirect to a request for a page's data, SvelteKit turns it into JSON and
 * drops its headers. This does so before the commit, so that the session's are kept.
 */
export function asDataRedirect(event: RequestEvent, response: Response): Response {
  const { status, headers } = response;
  const location = event.isDataRequest && status >= 300 && status <= 308 && headers.get("location");
  if (!location) return response;
  const cookies = headers.getSetCookie().map((line): [string, string] => ["set-cookie", line]);
  return Response.json(
    { type: "redirect", status, location },
    { headers: [["cache-control", "private, no-store"], ...cookies] },
  );
}
