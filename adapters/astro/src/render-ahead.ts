/** A page that produces this much without ever waiting may be one that never ends. */
const MOST_BYTES_AHEAD = 8 * 1024 * 1024;

/**
 * Astro returns a page's response before its layout and components have run. This holds the
 * response until they have all finished, or with `"pause"` until they wait for something outside
 * the process. If one of them fails meanwhile, it throws that error.
 */
export async function renderAhead(response: Response, until: "pause" | "end"): Promise<Response> {
  const isPage = /^text\/html\b/i.test(response.headers.get("content-type") ?? "");
  // A response with a URL was fetched, and so has no components.
  if (!isPage || !response.body || response.url) return response;

  const [ahead, body] = response.body.tee();
  const reader = ahead.getReader();
  async function read(limit: number): Promise<void> {
    for (let bytes = 0; bytes < limit; ) {
      const { value } = await reader.read();
      if (!value) return;
      bytes += value.length;
    }
  }

  let timer: ReturnType<typeof setTimeout> | undefined;
  // A timer runs only when no promise is left that could go on.
  const pause = () => new Promise((resolve) => (timer = setTimeout(resolve)));
  try {
    await (until === "end" ? read(Infinity) : Promise.race([read(MOST_BYTES_AHEAD), pause()]));
  } finally {
    clearTimeout(timer);
    // This settles only when `body` has been read.
    reader.cancel().catch(() => {});
  }
  return new Response(body, response);
}
