import type { RequestHead } from "@handstamp/core";
import { refusal } from "../refusal.ts";
import { ANY_ORIGIN, sameSitePath } from "./next.ts";

/** A 303 to `to`, with `query` added. `undefined` if the request is not one for a page. */
export function redirect(
  request: RequestHead,
  message: string,
  to: string | undefined,
  query: Record<string, string | undefined> = {},
): Response | undefined {
  if (to === undefined || !asksForPage(request)) return undefined;
  const target = new URL(to, ANY_ORIGIN);
  const isPath = target.origin === ANY_ORIGIN;
  // A guard on the very page that it redirects to would send the browser round for ever.
  const { host, pathname } = new URL(request.url);
  const isHere = (isPath || target.host === host) && target.pathname === pathname;
  if (isHere && isRead(request)) return undefined;

  for (const [name, value] of Object.entries(query)) {
    if (value) target.searchParams.set(name, value);
  }
  return refusal(303, message, { location: target.href.slice(isPath ? ANY_ORIGIN.length : 0) });
}

function asksForPage({ headers }: RequestHead): boolean {
  const accept = headers.get("accept") ?? "";
  return headers.get("sec-fetch-mode") === "navigate" || /\btext\/html\b/i.test(accept);
}

/** The way back is a redirect, so a GET: the address of a form post is of no use. */
export function wayBack(request: RequestHead): string | undefined {
  const { pathname, search } = new URL(request.url);
  return isRead(request) ? sameSitePath(pathname + search) : undefined;
}

/** The `next` in the request's own address, if it is a path on this site. */
export function wayOn(request: RequestHead): string | undefined {
  return sameSitePath(new URL(request.url).searchParams.get("next"));
}

export function isRead({ method }: RequestHead): boolean {
  return method === "GET" || method === "HEAD";
}
