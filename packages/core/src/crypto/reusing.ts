import type { Hash } from "@noble/hashes/utils.js";
import type { Signer } from "./primitives.ts";

const encoder = new TextEncoder();
const scratch = new Uint8Array(256);
const digest = new Uint8Array(32);

/** Hashes from the state `start`. New buffers for each call would cost more than the hashing. */
export function reusing<State extends Hash<State>>(
  start: State,
  toText: (digest: Uint8Array) => string,
): Signer {
  const state = start.clone();
  return (text) => {
    // `_cloneInto` is private to @noble/hashes, which is why package.json pins its version.
    start._cloneInto(state).update(bytesOf(text)).digestInto(digest);
    return toText(digest);
  };
}

/** Good only until the next call. Tokens are short and ASCII, and need no encoder. */
function bytesOf(text: string): Uint8Array {
  for (let index = 0; index < text.length; index++) {
    const code = text.charCodeAt(index);
    if (code > 127 || index === scratch.length) return encoder.encode(text);
    scratch[index] = code;
  }
  return scratch.subarray(0, text.length);
}
