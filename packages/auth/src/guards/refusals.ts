import { type RequestHead, SessionError } from "@handstamp/core";
import { checkKeys, requestOf } from "@handstamp/core/internal";
import { refusal } from "../refusal.ts";
import { redirect, wayBack, wayOn } from "./redirect.ts";
import { checkRules, GUEST_RULES, type GuestRules, USER_RULES, type UserRules } from "./rules.ts";
import { findStepUp, mayBeBinding, stepUpQuery, type Visitor, wasSentToStepUp } from "./step-up.ts";

/**
 * The check of `requireUser`, for frameworks with middleware of their own. Returns the 401, 303 or
 * 403 to send, or `undefined` if the request may go on. `session` may be what `peek` gives.
 */
export function refuseUnlessUser(
  session: Visitor | undefined,
  request: RequestHead,
  rules: UserRules = {},
): Response | undefined {
  checkKeys("refuseUnlessUser options", rules, USER_RULES);
  checkRules(rules);
  checkArguments(session, request);
  const isBearer = /^bearer\b/i.test(request.headers.get("authorization") ?? "");
  return userRefusal(session, request, rules, isBearer);
}

/** The check of `requireGuest`: the 303 or 403 to send, or `undefined` if the request may go on. */
export function refuseUnlessGuest(
  session: Visitor | undefined,
  request: RequestHead,
  rules: GuestRules = {},
): Response | undefined {
  checkKeys("refuseUnlessGuest options", rules, GUEST_RULES);
  checkRules(rules);
  checkArguments(session, request);
  return guestRefusal(session, request, rules);
}

export function guestRefusal(
  session: Visitor | undefined,
  request: RequestHead,
  { redirectTo }: GuestRules,
): Response | undefined {
  if (session?.userId === undefined || wasSentToStepUp(session, request)) return admit(session);
  const message = "You are signed in already.";
  return (
    redirect(request, message, wayOn(request)) ??
    redirect(request, message, redirectTo) ??
    refusal(403, message)
  );
}

export function userRefusal(
  session: Visitor | undefined,
  request: RequestHead,
  rules: UserRules,
  isBearer: boolean,
): Response | undefined {
  const { scopes = [], redirectTo } = rules;
  const challenge = (text: string) => (isBearer ? { "www-authenticate": text } : {});
  if (session?.userId === undefined) {
    const message = "Sign in first.";
    return (
      redirect(request, message, redirectTo, { next: wayBack(request) }) ??
      refusal(401, message, challenge("Bearer"))
    );
  }
  // Before step-up, so that nobody is asked for a password only to be refused.
  if (!scopes.every((scope) => session.scopes.includes(scope))) {
    const message = "Your account may not do this.";
    return refusal(403, message, challenge('Bearer error="insufficient_scope"'));
  }

  const stepUp = findStepUp(session, rules);
  if (!stepUp) return admit(session);
  const query = { next: wayBack(request), ...stepUpQuery(session, stepUp) };
  const headers = { "session-step-up": stepUp.reason, ...challenge(`Bearer ${stepUp.challenge}`) };
  if (stepUp.reason === "unbound" && mayBeBinding(session, request)) {
    return refusal(401, "Checking your device. One moment.", { ...headers, refresh: "1" });
  }
  return (
    redirect(request, stepUp.message, redirectTo, query) ?? refusal(401, stepUp.message, headers)
  );
}

/** A browser must not keep a guarded page, or Back would show it again after a logout. */
function admit(session: Visitor | undefined): undefined {
  requestOf(session)?.preventCaching();
  return undefined;
}

/** A promise or a manager has no `userId` either, and must not pass for a guest. */
function checkArguments(session: Visitor | undefined, request: RequestHead): void {
  if (session !== undefined && !Array.isArray(session?.scopes)) {
    throw new SessionError(
      "INVALID_ARGUMENT",
      "The first argument must be a loaded session, such as `await sessions.get(request)`.",
    );
  }
  if (typeof request?.headers?.get !== "function") {
    throw new SessionError(
      "INVALID_ARGUMENT",
      "The second argument must be a Request: `c.req.raw` in Hono, `toRequestHead(req)` in Express.",
    );
  }
}
