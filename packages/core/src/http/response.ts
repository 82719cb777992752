import { SessionError } from "../api/errors.ts";
import type { HeaderWriter } from "../api/http.ts";

/** What a session adds to a response. */
export interface Amendment {
  /** It carries a token, or ends one, and so is for this client alone. */
  isPersonal: boolean;
  /** The client loses a write or its session if it does not arrive. */
  isRequired: boolean;
  apply(headers: HeaderWriter): void;
}

/**
 * Amends a response in place where that is safe, and otherwise a copy. A handler may return one
 * `Response` object to every user, so nothing personal is written into it.
 */
export function amend(response: Response, amendment: Amendment): Response {
  // An upgrade belongs to one connection, and some runtimes accept only the object that they made.
  const isUpgrade = response.status === 101;
  if ((isUpgrade || !amendment.isPersonal) && tryInPlace(response, amendment)) return response;
  if (isUpgrade && !("webSocket" in response)) {
    if (!amendment.isRequired) return response;
    throw new SessionError(
      "UNSUPPORTED",
      "The session has a token to send, and this 101 response takes no headers. Start or change the session in a request before the upgrade.",
    );
  }

  const copy = copyOf(response);
  amendment.apply(copy.headers);
  return copy;
}

/** `fetch` decodes a body and leaves `Content-Encoding`, so a server must know what was fetched. */
function copyOf(response: Response): Response {
  const copy = new Response(response.body, response);
  if (!response.url) return copy;

  // The Node adapter recognises a fetched response by its URL, and Bun and workerd by its body.
  Object.defineProperty(copy, "url", { value: response.url, configurable: true });
  // Deno does not recognise a copy at all, so the headers of what it has decoded must go.
  const isDecoded = /^(gzip|br)$/i.test(copy.headers.get("content-encoding") ?? "");
  if ("Deno" in globalThis && isDecoded && response.status !== 206) {
    copy.headers.delete("content-encoding");
    copy.headers.delete("content-length");
  }
  return copy;
}

/** The headers of a redirect or a fetched response are immutable, and only a write reveals it. */
function tryInPlace(response: Response, amendment: Amendment): boolean {
  try {
    amendment.apply(response.headers);
    return true;
  } catch {
    return false;
  }
}
