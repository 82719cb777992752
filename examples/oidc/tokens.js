import * as oidc from "openid-client";

/** A token with less time left than this, in milliseconds, might expire on its way to the API. */
const MARGIN = 30_000;

const isDue = (tokens) => tokens.expiresAt - Date.now() < MARGIN;

/** An access token that is good for now, or `undefined` if the user has to sign in. */
export async function accessToken(session, provider) {
  if (!session.has("tokens")) return undefined;
  if (!isDue(session.get("tokens"))) return session.get("tokens").access;

  try {
    return await session.exclusive("refresh", async () => {
      // The session has been read again. Another request may have refreshed while this one waited.
      const tokens = session.get("tokens");
      if (!isDue(tokens)) return tokens.access;
      if (!tokens.refresh) return undefined;

      const response = await oidc.refreshTokenGrant(provider, tokens.refresh);
      session.set("tokens", keepTokens(response, tokens));
      return response.access_token;
    });
  } catch (error) {
    // Only a refusal signs the user out. An outage is an error, and the next request tries again.
    if (error.error === "invalid_grant") session.destroy();
    else if (error.code !== "SESSION_ENDED") throw error;
    return undefined;
  }
}

/** What the session keeps of a token response. A refresh need not repeat every token. */
export function keepTokens(response, earlier = {}) {
  return {
    access: response.access_token,
    refresh: response.refresh_token ?? earlier.refresh,
    id: response.id_token ?? earlier.id,
    expiresAt: Date.now() + (response.expires_in ?? 300) * 1000,
  };
}
