import { SessionError } from "@handstamp/core";
import { checkKeys, invalidOption } from "@handstamp/core/internal";

export interface CsrfTokenOptions {
  /** The form field. Default: `"_csrf"`. */
  field?: string | undefined;
  /** The header, which is looked at first. Default: `"X-CSRF-Token"`. */
  header?: string | undefined;
}

interface Names {
  field: string;
  header: string;
}

/** What is read of a form stays in memory until the handler reads it too. */
const MAX_BYTES = 1_048_576;

/**
 * Keeps each clone alive for as long as the original's body. Some releases of Node, 20.19.0 and
 * 22.14.0 among them, cancel the original's body when they collect the clone.
 */
const clones = new WeakMap<ReadableStream, Request>();

/**
 * The token in a request's header, or else in the first MiB of its form. The body is left for the
 * handler to read.
 */
export async function readCsrfToken(
  request: Request,
  options: CsrfTokenOptions = {},
): Promise<string | undefined> {
  return findToken(request, resolveNames(options));
}

export async function findToken(
  request: Request,
  { field, header }: Names,
): Promise<string | undefined> {
  const sent = request.headers.get(header);
  if (sent) return sent;

  const type = request.headers.get("content-type") ?? "";
  if (/^application\/x-www-form-urlencoded\b/i.test(type)) {
    return new URLSearchParams(await startOfBody(request)).get(field) ?? undefined;
  }
  if (!/^multipart\/form-data\b/i.test(type)) return undefined;
  // `formData()` needs a whole body, and an upload may be of any size. Being loose about where a
  // part begins does no harm: whoever knows the token may put it anywhere.
  const [, part] = (await startOfBody(request)).split(`; name="${field}"\r\n`, 2);
  return part && /^(?:.+\r\n){0,4}\r\n(.*)\r\n/.exec(part)?.[1];
}

export function resolveNames(options: CsrfTokenOptions): Names {
  checkKeys("CSRF token options", options, ["field", "header"]);
  const { field = "_csrf", header = "X-CSRF-Token" } = options;
  for (const [option, name] of Object.entries({ field, header })) {
    if (typeof name !== "string" || !/^[\w.-]+$/.test(name)) {
      throw invalidOption(option, "must be a name made of letters, digits and - _ .");
    }
  }
  return { field, header };
}

async function startOfBody(request: Request): Promise<string> {
  if (request.bodyUsed) {
    throw new SessionError(
      "INVALID_ARGUMENT",
      "The request's body has been read. Give the form's field to `verifyCsrfToken` instead.",
    );
  }
  const clone = request.clone();
  const reader = clone.body?.getReader();
  if (!reader || !request.body) return "";
  clones.set(request.body, clone);

  const decoder = new TextDecoder();
  let text = "";
  for (let room = MAX_BYTES; room > 0; ) {
    const { done, value } = await reader.read();
    if (done) return text;
    text += decoder.decode(value.subarray(0, room), { stream: true });
    room -= value.length;
  }
  // Not awaited: cancelling a clone's body settles only when the original is finished with.
  reader.cancel().catch(() => {});
  return text;
}
