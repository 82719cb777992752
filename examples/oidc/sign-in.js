import { safeNext } from "handstamp/auth";
import * as oidc from "openid-client";
import { html, page, readForm, redirect } from "./http.js";
import { keepTokens } from "./tokens.js";

export async function startSignIn(request, session, { provider, origin }) {
  const state = oidc.randomState();
  const nonce = oidc.randomNonce();
  const verifier = oidc.randomPKCECodeVerifier();
  const next = safeNext(new URL(request.url).searchParams.get("next"));

  // Each tab's attempt has a key of its own. Only the last few are kept.
  const attempts = Object.keys(session.data).filter((key) => key.startsWith("sign-in:"));
  for (const key of attempts.slice(0, -4)) session.delete(key);
  session.set(`sign-in:${state}`, { nonce, verifier, next });

  return redirect(
    oidc.buildAuthorizationUrl(provider, {
      redirect_uri: `${origin}/callback`,
      response_mode: "form_post",
      scope: "openid offline_access",
      prompt: "consent",
      state,
      nonce,
      code_challenge: await oidc.calculatePKCECodeChallenge(verifier),
      code_challenge_method: "S256",
    }),
  );
}

/** The provider's POST comes without our cookie. The same form, posted by our own page, has it. */
export async function repostCallback(request) {
  const form = await readForm(request);
  const fields = ["code", "state", "iss", "error"]
    .filter((name) => form.has(name))
    .map((name) => html`<input type="hidden" name="${name}" value="${form.get(name)}">`);
  return page(
    html`<form method="post" action="/sign-in">
      ${fields} <noscript><button>Continue</button></noscript>
    </form>`,
    "document.forms[0].submit()",
  );
}

export async function finishSignIn(request, session, { provider, origin }) {
  const form = await readForm(request);
  const state = form.get("state");
  const attempt = await session.consume(`sign-in:${state}`);
  if (!attempt) return giveUp(session, "That sign-in is no longer valid. Please try again.");
  if (form.has("error")) return giveUp(session, "The provider did not sign you in.");

  const callback = new URL(`/callback?${form}`, origin);
  const checks = {
    expectedState: state,
    expectedNonce: attempt.nonce,
    pkceCodeVerifier: attempt.verifier,
  };
  const response = await oidc.authorizationCodeGrant(provider, callback, checks).catch((error) => {
    if (error.error !== "invalid_grant") throw error;
  });
  if (!response) return giveUp(session, "That sign-in took too long. Please try again.");

  const { sub, sid } = response.claims();
  session.login(sub, { meta: { sid } });
  session.set("tokens", keepTokens(response));
  return redirect(attempt.next);
}

function giveUp(session, notice) {
  if (!session.userId) session.flash("notice", notice);
  return redirect("/");
}
