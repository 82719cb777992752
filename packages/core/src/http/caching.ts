import type { HeaderWriter } from "../api/http.ts";

/** Headers that a CDN or proxy obeys before `Cache-Control`, and how each says "do not keep". */
const CDN_HEADERS = new Map(
  Object.entries({
    "cdn-cache-control": "no-store",
    "cloudflare-cdn-cache-control": "no-store",
    "netlify-cdn-cache-control": "no-store",
    "vercel-cdn-cache-control": "no-store",
    "akamai-cache-control": "no-store",
    "edge-control": "no-store",
    "surrogate-control": "no-store",
    "x-accel-expires": "0",
  }),
);

export function addVary(headers: HeaderWriter, names: readonly string[]): void {
  const present = headers.get("vary");
  const known = present ? present.toLowerCase().split(/\s*,\s*/) : [];
  if (known.includes("*")) return;
  for (const name of names) if (!known.includes(name.toLowerCase())) headers.append("vary", name);
}

/** Keeps a response out of shared caches. The handler's other directives stay. */
export function restrictCaching(headers: HeaderWriter, restriction: "private" | "no-store"): void {
  const directives = (headers.get("cache-control")?.match(/(?:[^,"]|"[^"]*")+/g) ?? [])
    .map((directive) => directive.trim())
    // `private="name"` lets shared caches keep all but the header that it names.
    .filter((directive) => !/^(public$|s-maxage|private=|$)/i.test(directive));

  const has = (name: string) => directives.some((directive) => directive.toLowerCase() === name);
  // Some CDNs know `private` and not `no-store`. They do keep out a response that sets a cookie.
  const wanted =
    restriction === "no-store" ? ["private", "no-store"] : has("no-store") ? [] : ["private"];
  const missing = wanted.filter((name) => !has(name));
  headers.set("cache-control", [...missing, ...directives].join(", "));

  // Going through the few headers that are there is quicker than asking for each of these.
  for (const name of headers instanceof Headers ? [...headers.keys()] : CDN_HEADERS.keys()) {
    const off = CDN_HEADERS.get(name);
    if (off && headers.get(name) !== null) headers.set(name, off);
  }
}
