import { createRemoteJWKSet, jwtVerify } from "jose";
import { readForm } from "./http.js";

const LOGOUT = "http://schemas.openid.net/event/backchannel-logout";

const answer = (status) => new Response(null, { status, headers: { "cache-control": "no-store" } });

/** Makes the handler that the provider's server calls when one of its own sessions has ended. */
export function backChannelLogout({ sessions, provider }) {
  const { issuer, jwks_uri } = provider.serverMetadata();
  const keys = createRemoteJWKSet(new URL(jwks_uri));
  const rules = {
    issuer,
    audience: provider.clientMetadata().client_id,
    requiredClaims: ["sub", "exp"],
  };

  return async (request) => {
    const token = (await readForm(request)).get("logout_token");
    const { payload } = await jwtVerify(token, keys, rules).catch(() => ({}));
    // An ID token is signed by the same keys, and must not pass for a logout.
    if (!payload?.events?.[LOGOUT] || "nonce" in payload) return answer(400);

    // `sid` names one browser's session at the provider. Without it, all of the user's have ended.
    const { sub, sid } = payload;
    const others = (await sessions.list(sub)).filter(({ meta }) => sid && meta?.sid !== sid);
    await sessions.revokeAll(sub, { except: others.map(({ id }) => id) });
    return answer(200);
  };
}
