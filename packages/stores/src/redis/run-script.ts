/** Sends EVAL with a script's text, or EVALSHA with its digest. */
export type Evaluate = (
  command: "eval" | "evalsha",
  script: string,
  keys: string[],
  args: string[],
) => Promise<unknown>;

/** What a script is given and what it returns. */
export type Texts = (string | undefined)[];

export type RunScript = (script: string, keys: string[], texts?: Texts) => Promise<Texts>;

const digests = new Map<string, string>();

/**
 * Runs a script by its digest, or by its text where the server has yet to see it or has forgotten.
 *
 * In both directions a text travels behind a "=", and nothing travels as "". So an empty text is
 * not a missing one, and no client takes a text for JSON or for a number.
 */
export function scriptRunner(evaluate: Evaluate): RunScript {
  return async (script, keys, texts = []) => {
    const args = texts.map((text) => (text === undefined ? "" : `=${text}`));
    const digest = digests.get(script) ?? (await learnDigest(script));
    const reply = await evaluate("evalsha", digest, keys, args).catch((error: unknown) => {
      if (!isReply(error, "NOSCRIPT")) throw error;
      return evaluate("eval", script, keys, args);
    });
    // @upstash/redis answers null once its `signal` has aborted, which must not read as "missing".
    if (!Array.isArray(reply)) throw new Error("The Redis client returned no reply.");
    return reply.map((item) => (String(item) === "" ? undefined : String(item).slice(1)));
  };
}

/** Whether Redis answered with this kind of error. Some clients put a few words before it. */
export function isReply(error: unknown, kind: string): boolean {
  return error instanceof Error && error.message.slice(0, 64).includes(kind);
}

async function learnDigest(script: string): Promise<string> {
  const bytes = await crypto.subtle.digest("SHA-1", new TextEncoder().encode(script));
  const digest = Array.from(new Uint8Array(bytes), (byte) => byte.toString(16).padStart(2, "0"));
  digests.set(script, digest.join(""));
  return digest.join("");
}
