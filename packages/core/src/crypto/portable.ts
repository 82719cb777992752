import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { subtle } from "uncrypto";
import { fromBase64url, toBase64url } from "./base64url.ts";
import { NONCE_BYTES, type Primitives, type Signer } from "./primitives.ts";
import { randomBytes } from "./random.ts";
import { reusing } from "./reusing.ts";

const encoder = new TextEncoder();
const decoder = new TextDecoder("utf-8", { ignoreBOM: true });

let hashText: Signer | undefined;

/** Hashes come from @noble/hashes, which is done before a Web Crypto call has been dispatched. */
export const primitives: Primitives = {
  randomText: (bytes) => toBase64url(randomBytes(bytes)),

  sha256(text) {
    hashText ??= reusing(sha256.create(), toBase64url);
    return hashText(text);
  },

  createSigner: (key) => reusing(hmac.create(sha256, key), toBase64url),

  createCipher(bytes) {
    // The key is kept, not its promise: on Workers a promise belongs to the request that made it.
    let key: CryptoKey | undefined;
    const importKey = () =>
      subtle.importKey("raw", bytes, "AES-GCM", false, ["encrypt", "decrypt"]);
    const gcm = (iv: Uint8Array<ArrayBuffer>, context: string) => ({
      name: "AES-GCM",
      iv,
      additionalData: encoder.encode(context),
    });

    return {
      async seal(text, context) {
        key ??= await importKey();
        const nonce = randomBytes(NONCE_BYTES);
        const encrypted = await subtle.encrypt(gcm(nonce, context), key, encoder.encode(text));
        const sealed = new Uint8Array(NONCE_BYTES + encrypted.byteLength);
        sealed.set(nonce);
        sealed.set(new Uint8Array(encrypted), NONCE_BYTES);
        return toBase64url(sealed);
      },

      async open(text, context) {
        key ??= await importKey();
        try {
          const sealed = fromBase64url(text);
          const algorithm = gcm(sealed.subarray(0, NONCE_BYTES), context);
          return decoder.decode(await subtle.decrypt(algorithm, key, sealed.subarray(NONCE_BYTES)));
        } catch {
          return undefined;
        }
      },
    };
  },
};
