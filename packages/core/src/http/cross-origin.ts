import type { RequestHead } from "../api/http.ts";
import type { CsrfOptions } from "../api/options.ts";
import { checkKeys, invalidOption } from "../check/arguments.ts";
import { matchPaths } from "../check/paths.ts";

/** Makes the test of whether a request is a write that a foreign page had the browser send. */
export function createOriginCheck(csrf: CsrfOptions | boolean): (request: RequestHead) => boolean {
  if (csrf === false) return () => false;
  const options = csrf === true ? {} : csrf;
  checkKeys("csrf", options, ["trustedOrigins", "exempt"]);

  const { trustedOrigins = [], exempt = [] } = options;
  const trusted = new Set([trustedOrigins].flat().map(parseOrigin));
  const isExempt = typeof exempt === "function" ? exempt : matchPaths(exempt, "csrf.exempt");

  return (request) =>
    mayWrite(request) &&
    isForeign(request) &&
    !trusted.has(request.headers.get("origin") ?? "") &&
    // Strictly true: the promise of an async function would exempt everything.
    isExempt(request) !== true;
}

export function crossOriginRefusal(): Response {
  return new Response(
    "Cross-origin request refused. To allow its origin, add it to `csrf.trustedOrigins`.\n",
    { status: 403, headers: { "content-type": "text/plain", "cache-control": "no-store" } },
  );
}

function mayWrite({ method, headers }: RequestHead): boolean {
  if (method !== "GET") return method !== "HEAD" && method !== "OPTIONS";
  return headers.get("upgrade")?.toLowerCase().includes("websocket") ?? false;
}

function isForeign({ headers, url }: RequestHead): boolean {
  const site = headers.get("sec-fetch-site");
  if (site) return site !== "same-origin" && site !== "none";

  const origin = headers.get("origin");
  if (!origin) return false;
  try {
    // The scheme is the origin's own: behind a proxy that ends TLS, ours says nothing.
    const { protocol, host } = new URL(origin);
    return host !== new URL(`${protocol}//${headers.get("host") ?? new URL(url).host}`).host;
  } catch {
    return true;
  }
}

function parseOrigin(origin: unknown): string {
  const text = String(origin).trim();
  if (!/^[a-z][a-z\d+.-]*:\/\/[^/?#@*\s]+\/?$/i.test(text) || !URL.canParse(text)) {
    throw invalidOption(
      "csrf.trustedOrigins",
      'takes origins such as "https://app.example.com": with a scheme, and no path or wildcard.',
    );
  }
  // Not `url.origin`, which is "null" for an app's own scheme, as it is for any sandboxed page.
  const { protocol, host } = new URL(text);
  return `${protocol}//${host}`;
}
