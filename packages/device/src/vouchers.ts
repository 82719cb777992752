import type { HeaderWriter } from "@handstamp/core";
import {
  type Records,
  type RequestContext,
  randomBytes,
  restrictCaching,
  type SessionRecord,
  toBase64url,
} from "@handstamp/core/internal";
import { parse } from "cookie-es";
import { lineOf, proofOfLogin } from "./proofs.ts";
import { faultIn, issueTicket, type Subject } from "./tickets.ts";

// A login whose response can carry only cookies leaves a voucher, which the browser's next request
// exchanges for the offer. Unlike an offer it can be copied, so it is good once, and not for long.

const SUFFIX = ".offer";
const LIFETIME = 60_000;

/** How long the store remembers that a voucher is spent. */
const SPENT_SECONDS = 300;

/** The `Set-Cookie` line of a voucher, which is `<nonce>~<ticket>`. */
export function voucherFor(
  { settings, cookie }: RequestContext,
  record: SessionRecord,
  latest: number,
): string {
  const nonce = toBase64url(randomBytes(32));
  const deadline = Math.min(record.createdAt + LIFETIME, latest);
  const ticket = issueTicket(settings.keys, subjectOf(nonce, record), deadline);
  return lineOf(cookie, SUFFIX, `${nonce}~${ticket}`, LIFETIME / 1000);
}

export function hasVoucher({ request, cookie }: RequestContext): boolean {
  return request.headers.get("cookie")?.includes(`${cookie.name}${SUFFIX}=`) ?? false;
}

/** Whether the request's voucher is for this login, and no other request has spent it. */
export async function spendVoucher(
  records: Records,
  { request, cookie, settings, arrivedAt }: RequestContext,
  record: SessionRecord,
): Promise<boolean> {
  const voucher = parse(request.headers.get("cookie") ?? "")[cookie.name + SUFFIX] ?? "";
  const [nonce = "", ticket = ""] = voucher.split("~", 2);
  if (faultIn(settings.keys, subjectOf(nonce, record), ticket, arrivedAt)) return false;
  return records.leave(nonce, { kind: "moved", mark: `${arrivedAt}`, target: "" }, SPENT_SECONDS);
}

export function clearVoucher({ cookie }: RequestContext, headers: HeaderWriter): void {
  headers.append("set-cookie", lineOf(cookie, SUFFIX, "", 0));
  restrictCaching(headers, "private");
}

function subjectOf(nonce: string, record: SessionRecord): Subject {
  const [, login] = proofOfLogin(record).subject;
  return ["voucher", `${nonce}\n${login}`];
}
