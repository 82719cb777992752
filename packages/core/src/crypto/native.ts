import { Buffer } from "node:buffer";
import { createCipheriv, createDecipheriv, createSecretKey, hash } from "node:crypto";
import { hmac } from "@noble/hashes/hmac.js";
import { sha256 } from "@noble/hashes/sha2.js";
import { NONCE_BYTES, type Primitives, TAG_BYTES } from "./primitives.ts";
import { randomBytes } from "./random.ts";
import { reusing } from "./reusing.ts";

const GCM = { authTagLength: TAG_BYTES };

const toText = (bytes: Uint8Array) => Buffer.from(bytes).toString("base64url");

/** node:crypto is synchronous, which spares each call Web Crypto's trip to the thread pool. */
export const primitives: Primitives = {
  randomText: (bytes) => toText(randomBytes(bytes)),

  sha256: (text) => hash("sha256", text, "base64url"),

  // Each `createHmac` makes a native object, which costs more than signing a token in JavaScript.
  createSigner: (key) => reusing(hmac.create(sha256, key), toText),

  createCipher(bytes) {
    const key = createSecretKey(bytes);
    return {
      seal(text, context) {
        const nonce = randomBytes(NONCE_BYTES);
        const cipher = createCipheriv("aes-256-gcm", key, nonce, GCM).setAAD(Buffer.from(context));
        const parts = [nonce, cipher.update(text, "utf8"), cipher.final(), cipher.getAuthTag()];
        return Buffer.concat(parts).toString("base64url");
      },

      open(text, context) {
        const sealed = Buffer.from(text, "base64url");
        // Buffer skips what it cannot read, which would give one seal many spellings.
        if (sealed.length < NONCE_BYTES + TAG_BYTES || sealed.toString("base64url") !== text) {
          return undefined;
        }
        const decipher = createDecipheriv("aes-256-gcm", key, sealed.subarray(0, NONCE_BYTES), GCM);
        decipher.setAAD(Buffer.from(context));
        decipher.setAuthTag(sealed.subarray(-TAG_BYTES));
        const opened = decipher.update(sealed.subarray(NONCE_BYTES, -TAG_BYTES));
        try {
          decipher.final();
        } catch {
          return undefined;
        }
        return opened.toString();
      },
    };
  },
};
