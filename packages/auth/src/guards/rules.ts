import type { Duration } from "@handstamp/core";
import {
  checkType,
  invalidOption,
  isTextList,
  parsePositiveDuration,
} from "@handstamp/core/internal";
import { sameSitePath } from "./next.ts";

export interface UserRules {
  /** The session must have been given all of these at `login`. */
  scopes?: readonly string[] | undefined;
  /** The sign-in page, as a path or a URL. A browser that asks for a page is sent there. */
  redirectTo?: string | undefined;
  /** The last `login` or `reauthenticate` must be no longer ago than this, such as `"5m"`. */
  authenticatedWithin?: Duration | undefined;
  /** The session must be bound to its device: see the `binding` option of `createSessions`. */
  bound?: boolean | undefined;
}

export interface GuestRules {
  /** Where a signed-in browser that asks for a page is sent, if its address has no `next`. */
  redirectTo?: string | undefined;
}

export const USER_RULES = ["scopes", "redirectTo", "authenticatedWithin", "bound"];
export const GUEST_RULES = ["redirectTo"];

export function checkRules({
  scopes = [],
  redirectTo,
  authenticatedWithin,
  bound,
}: UserRules): void {
  if (!isTextList(scopes)) {
    throw invalidOption("scopes", 'must be a list of strings, such as ["admin"].');
  }
  checkType("bound", bound, "boolean");
  if (authenticatedWithin !== undefined) {
    parsePositiveDuration("authenticatedWithin", authenticatedWithin);
  }
  if (redirectTo === undefined || sameSitePath(redirectTo)) return;
  if (!/^https?:\/\//i.test(redirectTo) || !URL.canParse(redirectTo)) {
    throw invalidOption("redirectTo", 'must be a path such as "/login", or an http(s) URL.');
  }
}
