import * as oidc from "openid-client";
import { backChannelLogout } from "./back-channel.js";
import { html, page, redirect } from "./http.js";
import { finishSignIn, repostCallback, startSignIn } from "./sign-in.js";
import { accessToken } from "./tokens.js";

/** `provider` is openid-client's configuration, and `origin` is where browsers find this app. */
export function createApp(app) {
  const withSession = (handler) =>
    app.sessions.wrapHandler(async (request) =>
      handler(request, await app.sessions.get(request), app),
    );

  const routes = {
    "GET /": withSession(home),
    "GET /profile": withSession(profile),
    "GET /sign-in": withSession(startSignIn),
    "POST /sign-in": withSession(finishSignIn),
    "POST /sign-out": withSession(signOut),
    // These two are posted from elsewhere. They have no session, and so need no `csrf.exempt`.
    "POST /callback": repostCallback,
    "POST /back-channel-logout": backChannelLogout(app),
  };

  return (request) =>
    routes[`${request.method} ${new URL(request.url).pathname}`]?.(request) ??
    new Response("Not found", { status: 404 });
}

function home(_request, session) {
  if (!session.userId) {
    return page(html`<p>${session.take("notice") ?? "Hello."}</p> <a href="/sign-in">Sign in</a>`);
  }
  return page(html`<p>Signed in as ${session.userId}.</p> <a href="/profile">Profile</a>
    <form method="post" action="/sign-out"><button>Sign out</button></form>`);
}

/** Stands for any call to an API that wants the user's access token. */
async function profile(_request, session, { provider }) {
  const token = await accessToken(session, provider);
  if (!token) return new Response("Sign in first.", { status: 401 });
  return Response.json(await oidc.fetchUserInfo(provider, token, session.userId));
}

function signOut(_request, session, { provider, origin }) {
  const idToken = session.get("tokens")?.id;
  session.destroy();
  if (!idToken || !provider.serverMetadata().end_session_endpoint) return redirect("/");
  const parameters = { id_token_hint: idToken, post_logout_redirect_uri: `${origin}/` };
  return redirect(oidc.buildEndSessionUrl(provider, parameters));
}
