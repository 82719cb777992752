import type { RequestEvent } from "./event.ts";

/** What SvelteKit sends for a remote function, or in `nodes` for each `load` of a page. */
interface Result {
  type?: unknown;
  status?: number;
  error?: { status?: number };
  nodes?: (Result | null)[];
}

/**
 * Whether the app has failed. When a `load` fails during a navigation in the browser, or a remote
 * function does, SvelteKit answers 200 and puts the error in the body.
 */
export async function hasFailed(event: RequestEvent, response: Response): Promise<boolean> {
  if (response.status >= 500) return true;
  if (!event.isDataRequest && !event.isRemoteRequest) return false;
  const type = response.headers.get("content-type") ?? "";
  if (!/^(application\/json|text\/sveltekit-data)\b/.test(type)) return false;

  const text = await firstLineOf(response.clone());
  // Most bodies need not be parsed.
  if (!text.includes('"type":"error"')) return false;
  const result = parse(text);
  return Array.isArray(result.nodes) ? result.nodes.some(isFailure) : isFailure(result);
}

/** An `error(404)` is an answer, here as in a page that the server renders. */
function isFailure(result: Result | null): boolean {
  return result?.type === "error" && (result.status ?? result.error?.status ?? 500) >= 500;
}

/** A later hook may have answered with something of its own. */
function parse(text: string): Result {
  try {
    return Object(JSON.parse(text));
  } catch {
    return {};
  }
}

/** The lines after the first are streamed promises, which the response must not wait for. */
async function firstLineOf({ body }: Response): Promise<string> {
  if (!body) return "";
  const [reader, decoder] = [body.getReader(), new TextDecoder()];
  let text = "";
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    const [start = "", rest] = decoder.decode(chunk.value, { stream: true }).split("\n", 2);
    text += start;
    if (rest !== undefined) break;
  }
  // This settles only when the response itself has been read.
  reader.cancel().catch(() => {});
  return text;
}
