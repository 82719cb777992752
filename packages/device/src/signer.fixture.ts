// What a browser's key store does, in Web Crypto alone, so that tests on any runtime can use it.

const ALGORITHMS = {
  ES256: { name: "ECDSA", namedCurve: "P-256", hash: "SHA-256" },
  RS256: {
    name: "RSASSA-PKCS1-v1_5",
    hash: "SHA-256",
    modulusLength: 2048,
    publicExponent: Uint8Array.of(1, 0, 1),
  },
};

export const encode = (value) => Buffer.from(JSON.stringify(value)).toString("base64url");

/** A new key. `sign` makes the JWT that answers a challenge, with any changes to its header. */
export async function createSigner(alg = "ES256", changes = {}) {
  const algorithm = { ...ALGORITHMS[alg], ...changes };
  const pair = await crypto.subtle.generateKey(algorithm, false, ["sign", "verify"]);
  const { kty, crv, x, y, n, e } = await crypto.subtle.exportKey("jwk", pair.publicKey);
  const jwk = { kty, crv, x, y, n, e };

  async function sign(jti, header = {}) {
    const text = `${encode({ alg, typ: "dbsc+jwt", ...header })}.${encode({ jti })}`;
    const signature = await crypto.subtle.sign(algorithm, pair.privateKey, Buffer.from(text));
    return `${text}.${Buffer.from(signature).toString("base64url")}`;
  }
  return { jwk, sign };
}

/** The `path` and `challenge` of a response's offer, if it makes one. */
export function offerIn({ headers }) {
  const header = headers.get("secure-session-registration") ?? "";
  return /^\(ES256 RS256\);path="(?<path>[^"]+)";challenge="(?<challenge>[^"]+)"/.exec(header)
    ?.groups;
}

/** A browser's side of the protocol. `post(path, headers)` sends a request, and keeps its cookies. */
export function createDevice(signer, post) {
  const device = {
    signer,
    /** What the server said at the last registration that it accepted. */
    instructions: undefined,

    async register({ path, challenge }) {
      const jwt = await signer.sign(challenge, { jwk: signer.jwk });
      const response = await post(path, { "secure-session-response": jwt });
      if (response.ok) device.instructions = await response.clone().json();
      return response;
    },

    /** One request to the refresh endpoint. */
    ask(jwt) {
      const { refresh_url: path, session_identifier: id } = device.instructions;
      return post(path, {
        "sec-secure-session-id": id,
        ...(jwt && { "secure-session-response": jwt }),
      });
    },

    async refresh() {
      const response = await device.ask();
      const challenge = challengeIn(response);
      return challenge ? device.ask(await signer.sign(challenge)) : response;
    },
  };
  return device;
}

export function challengeIn({ headers }) {
  return /^"([^"]+)"/.exec(headers.get("secure-session-challenge") ?? "")?.[1];
}
