import { SessionError } from "../api/errors.ts";
import type { LoginOptions } from "../api/session.ts";
import { checkKeys, checkText, isTextList } from "../check/arguments.ts";
import type { SessionRecord } from "../codec/record.ts";
import { secondsUntil, touch } from "../lifetime/expiry.ts";
import type { RequestContext } from "./context.ts";

const MAX_USER_AGENT = 256;

/** An anonymous, empty session that begins now. */
export function blankRecord({ cookie, request, settings }: RequestContext): SessionRecord {
  const now = settings.now();
  return {
    audience: cookie.audience,
    createdAt: now,
    lastSeenAt: now,
    generation: 0,
    rotatedAt: now,
    userId: undefined,
    scopes: [],
    remember: undefined,
    userAgent: request.headers.get("user-agent")?.slice(0, MAX_USER_AGENT),
    payload: "",
  };
}

/** The part of a record that a login decides. */
export type Login = Pick<SessionRecord, "userId" | "scopes" | "remember">;

export function checkLogin(userId: string, options: LoginOptions): Login {
  checkText("userId", userId);
  checkKeys("login options", options, ["remember", "scopes"]);
  const { remember, scopes = [] } = options;
  if (!isTextList(scopes) || !(remember === undefined || typeof remember === "boolean")) {
    throw new SessionError(
      "INVALID_ARGUMENT",
      "`scopes` must be a list of strings, and `remember` true or false.",
    );
  }
  return { userId, scopes: [...scopes], remember };
}

/** The record as this request leaves it, or `undefined` if it has expired. */
export function touched({ settings, arrivedAt }: RequestContext, record: SessionRecord) {
  return touch(record, settings.lifetime, arrivedAt, settings.now());
}

/** The `Max-Age` of a cookie that is to last until `deadline`, unless it ends with the browser. */
export function maxAgeOf(context: RequestContext, record: SessionRecord, deadline: number) {
  const isPersistent = record.remember ?? context.cookie.persistent;
  return isPersistent ? secondsUntil(deadline, context.settings.now()) : undefined;
}
