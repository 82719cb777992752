import type { RequestHead } from "@handstamp/core";
import { cookies, headers } from "next/headers.js";
import { updateCookies } from "./cookie-header.ts";

/** The request as far as a server component or action can know it, which is without its path. */
export async function currentRequest(method: "GET" | "POST"): Promise<RequestHead> {
  const [received, jar] = await Promise.all([headers(), cookies()]);
  const cookie = updateCookies(received.get("cookie") ?? "", jar.getAll());
  const scheme = received.get("x-forwarded-proto") === "http" ? "http" : "https";
  const url = `${scheme}://${received.get("host") ?? "localhost"}/`;
  return {
    method,
    url: URL.canParse(url) ? url : "https://localhost/",
    headers: { get: (name) => (name.toLowerCase() === "cookie" ? cookie : received.get(name)) },
  };
}
