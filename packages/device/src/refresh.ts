import type { RequestContext } from "@handstamp/core/internal";
import { identifierOf, isSignedBy, keyOfIdentifier, thumbprintOf } from "./device-key.ts";
import { forgetLogout, hasEnded } from "./endings.ts";
import { grant, refuse, reply, type Site, signedChallengeIn, stringIn } from "./protocol.ts";
import { faultIn, issueTicket } from "./tickets.ts";

const CHALLENGE_LIFETIME = 120_000;

/** The endpoint that gives a challenge, and then a proof for its signature. */
export async function refresh(site: Site, context: RequestContext): Promise<Response> {
  const { request, settings, arrivedAt } = context;
  const key = keyOfIdentifier(stringIn(request, "sec-secure-session-id"));
  if (!key) return refuse(context, "proof-invalid");
  const signed = signedChallengeIn(request);
  if (!signed && request.headers.get("secure-session-response")) {
    return refuse(context, "proof-invalid");
  }
  const identifier = identifierOf(key);
  const thumbprint = await thumbprintOf(key);

  if (await hasEnded(site, context, thumbprint)) {
    const response = reply(200, { session_identifier: identifier, continue: false });
    forgetLogout(context, response.headers);
    return response;
  }

  const subject = ["challenge", thumbprint] as const;
  // A browser may answer an old challenge again, and then only needs a new one.
  if (signed && !faultIn(settings.keys, subject, signed.challenge, arrivedAt)) {
    if (!(await isSignedBy(signed, key))) return refuse(context, "proof-invalid");
    return grant(context, site.rules, key, thumbprint);
  }
  const challenge = issueTicket(settings.keys, subject, settings.now() + CHALLENGE_LIFETIME);
  const response = reply(403, { error: "signature-needed" });
  response.headers.set("secure-session-challenge", `"${challenge}";id="${identifier}"`);
  return response;
}
