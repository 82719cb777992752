import { fromBase64url, toBase64url } from "@handstamp/core/internal";

// A device's public key, and the JWTs that it signs. Web Crypto does the cryptography.

const ALGORITHMS = {
  ES256: { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" },
  RS256: { name: "RSASSA-PKCS1-v1_5", hash: "SHA-256" },
} as const;

export const ALGORITHM_NAMES = Object.keys(ALGORITHMS);

/** Twice what the largest key that we accept needs. Longer text is not even decoded. */
const MAX_LENGTH = 4096;

const COORDINATE = /^[\w-]{43}$/;

/** From 2048 to 4096 bits. The first character shows that the top bit is set. */
const MODULUS = /^[g-z\d_-][\w-]{341,682}$/;

const encoder = new TextEncoder();

export interface DeviceKey {
  algorithm: keyof typeof ALGORITHMS;
  /** Only the members that RFC 7638 hashes, in its order. */
  jwk: Record<string, string>;
}

/** A `Secure-Session-Response`. Nothing in it is to be believed before `isSignedBy` says so. */
export interface SignedChallenge {
  challenge: string;
  /** The key that it brings along, as it does at registration. */
  key: DeviceKey | undefined;
  algorithm: unknown;
  signedText: string;
  signature: string;
}

export function parseSignedChallenge(jwt: string): SignedChallenge | undefined {
  const parts = jwt.length <= MAX_LENGTH && /^(([\w-]+)\.([\w-]+))\.([\w-]+)$/.exec(jwt);
  if (!parts) return undefined;
  const [, signedText = "", header = "", payload = "", signature = ""] = parts;
  const { typ, alg, jwk, crit } = decodeObject(header);
  const { jti } = decodeObject(payload);
  if (typ !== "dbsc+jwt" || crit !== undefined || typeof jti !== "string") return undefined;
  return { challenge: jti, key: toDeviceKey(Object(jwk)), algorithm: alg, signedText, signature };
}

/** The key decides the algorithm. What the JWT names only has to agree. */
export async function isSignedBy(signed: SignedChallenge, key: DeviceKey): Promise<boolean> {
  if (signed.algorithm !== key.algorithm) return false;
  const algorithm = ALGORITHMS[key.algorithm];
  try {
    const publicKey = await crypto.subtle.importKey("jwk", key.jwk, algorithm, false, ["verify"]);
    const signature = fromBase64url(signed.signature);
    const text = encoder.encode(signed.signedText);
    return await crypto.subtle.verify(algorithm, publicKey, signature, text);
  } catch {
    // The point is not on the curve, or the signature has the wrong length.
    return false;
  }
}

/** As in RFC 7638. It is all that a session's record keeps of its key. */
export async function thumbprintOf(key: DeviceKey): Promise<string> {
  return toBase64url(new Uint8Array(await crypto.subtle.digest("SHA-256", bytesOf(key))));
}

/**
 * What the browser calls its registration, and sends with each refresh. It is the public key itself,
 * so a refresh works without the store, without cookies, and whatever has become of our secrets.
 * Anyone may name any key here: all that they can get is a proof for a key that they hold.
 */
export function identifierOf(key: DeviceKey): string {
  return toBase64url(bytesOf(key));
}

export function keyOfIdentifier(identifier: string): DeviceKey | undefined {
  return identifier.length <= MAX_LENGTH ? toDeviceKey(decodeObject(identifier)) : undefined;
}

function toDeviceKey({ kty, crv, x, y, n, e }: Record<string, unknown>): DeviceKey | undefined {
  if (kty === "EC" && crv === "P-256" && matches(COORDINATE, x) && matches(COORDINATE, y)) {
    return { algorithm: "ES256", jwk: { crv, kty, x, y } };
  }
  // Any other exponent could be chosen to make verifying slow, or forging easy.
  if (kty === "RSA" && e === "AQAB" && matches(MODULUS, n)) {
    return { algorithm: "RS256", jwk: { e, kty, n } };
  }
  return undefined;
}

function matches(pattern: RegExp, value: unknown): value is string {
  return typeof value === "string" && pattern.test(value);
}

function bytesOf({ jwk }: DeviceKey) {
  return encoder.encode(JSON.stringify(jwk));
}

/** An empty object if the text is anything but JSON in base64url. */
function decodeObject(text: string): Record<string, unknown> {
  try {
    return Object(JSON.parse(new TextDecoder().decode(fromBase64url(text))));
  } catch {
    return {};
  }
}
