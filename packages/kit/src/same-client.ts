import type { RequestHead, Sessions } from "@handstamp/core";
import { parse } from "cookie-es";

type Message = Pick<RequestHead, "headers">;

/**
 * Whether `subRequest` presents what `request` did. If not, it has been sent as somebody else or as
 * nobody, and must not get the session of `request`. The answer is always `false` for a custom
 * transport, whose token could be anywhere.
 */
export function isSameClient(
  { transport: { kind, cookieName } }: Pick<Sessions, "transport">,
  subRequest: Message,
  request: Message,
): boolean {
  if (kind === "custom") return false;
  const bearerOf = ({ headers }: Message) => headers.get("authorization");
  if (kind !== "cookie" && bearerOf(subRequest) !== bearerOf(request)) return false;
  if (kind === "header") return true;

  const cookiesOf = ({ headers }: Message) => parse(headers.get("cookie") ?? "");
  const [inner, outer] = [cookiesOf(subRequest), cookiesOf(request)];
  if (Object.keys(inner).length === 0) return Object.keys(outer).length === 0;
  // The app may have set other cookies in between. Without a name, any that came may be ours.
  const ours =
    cookieName === undefined
      ? Object.keys(outer)
      : Object.keys({ ...inner, ...outer }).filter((name) => name.startsWith(cookieName));
  return ours.every((name) => inner[name] === outer[name]);
}
