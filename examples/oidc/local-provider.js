// A real OpenID provider on loopback, for trying the example out and for its tests. It believes
// whatever name it is given, and keeps all in memory. An app has no need of this file.
import { generateKeyPairSync, randomUUID } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import Provider from "oidc-provider";
import { html } from "./http.js";

const DAY = 24 * 60 * 60;

/** It listens on 127.0.0.1, which to a browser is another site than an app on `localhost`. */
export async function startProvider(origin, { accessTokenTtl = 60, middleware } = {}) {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const ISSUER = `http://127.0.0.1:${server.address().port}`;
  const [CLIENT_ID, CLIENT_SECRET] = ["example", randomUUID()];
  const { privateKey } = generateKeyPairSync("rsa", { modulusLength: 2048 });

  const provider = new Provider(ISSUER, {
    clients: [
      {
        client_id: CLIENT_ID,
        client_secret: CLIENT_SECRET,
        token_endpoint_auth_method: "client_secret_post",
        grant_types: ["authorization_code", "refresh_token"],
        redirect_uris: [`${origin}/callback`],
        post_logout_redirect_uris: [`${origin}/`],
        backchannel_logout_uri: `${origin}/back-channel-logout`,
        backchannel_logout_session_required: true,
      },
    ],
    jwks: { keys: [privateKey.export({ format: "jwk" })] },
    cookies: { keys: [randomUUID()] },
    pkce: { required: () => true },
    // A refresh token that is spent twice then ends the whole grant.
    rotateRefreshToken: true,
    ttl: {
      ...{ Interaction: 600, IdToken: 600, Session: DAY, Grant: DAY, RefreshToken: DAY },
      AccessToken: accessTokenTtl,
    },
    findAccount: (_context, sub) => ({ accountId: sub, claims: () => ({ sub }) }),
    // By default it calls no loopback address. This one calls the app, and nothing else.
    async fetch(url, { method, headers, body }) {
      if (new URL(url).origin !== origin) throw new Error("That address is not the app's.");
      return fetch(url, { method, headers, body, redirect: "manual" });
    },
    // Its own pages would load a font from the internet.
    renderError: (context, { error }) => show(context, html`<p>${error}</p>`),
    features: {
      devInteractions: { enabled: false },
      backchannelLogout: { enabled: true },
      rpInitiatedLogout: {
        logoutSource: (context, markup) =>
          show(
            context,
            html`${{ markup }}
              <button form="op.logoutForm" name="logout" value="yes">End the session</button>`,
          ),
        postLogoutSuccessSource: (context) => show(context, html`<p>The session has ended.</p>`),
      },
    },
  });
  if (middleware) provider.use(middleware);
  provider.use((context, next) =>
    context.path.startsWith("/interaction/") ? askForName(provider, context) : next(),
  );
  server.on("request", provider.callback());
  return { ISSUER, CLIENT_ID, CLIENT_SECRET, server, provider, privateKey };
}

async function askForName(provider, context) {
  const { req, res } = context;
  const { params, session, grantId } = await provider.interactionDetails(req, res);
  if (req.method === "GET") {
    return show(
      context,
      html`<form method="post">
        <label>Name <input name="name" value="${session?.accountId ?? ""}"></label>
        <button>Allow</button> <button name="deny">Deny</button>
      </form>`,
    );
  }

  const form = new URLSearchParams(await text(req));
  const accountId = form.get("name");
  let result = { error: "access_denied" };
  if (accountId && !form.has("deny")) {
    const earlier = session?.accountId === accountId && (await provider.Grant.find(grantId));
    const grant = earlier || new provider.Grant({ accountId, clientId: params.client_id });
    grant.addOIDCScope(params.scope);
    result = { login: { accountId }, consent: { grantId: await grant.save() } };
  }
  context.status = 303;
  context.redirect(await provider.interactionResult(req, res, result));
}

function show(context, { markup }) {
  context.type = "html";
  context.body = `<!doctype html><title>Local provider</title>${markup}`;
}
