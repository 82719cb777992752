import type { HeaderWriter } from "@handstamp/core";
import {
  type RequestContext,
  restrictCaching,
  type Saved,
  type SessionRecord,
} from "@handstamp/core/internal";
import { ALGORITHM_NAMES } from "./device-key.ts";
import type { Rules } from "./options.ts";
import { proofOfLogin, sendProof } from "./proofs.ts";
import { addressOf } from "./protocol.ts";
import { issueTicket } from "./tickets.ts";
import { voucherFor } from "./vouchers.ts";

/**
 * A browser does not wait for ever for the answer to a registration. One that we accepted after it
 * had given up would bind the session to a key that the browser has thrown away.
 */
const OFFER_LIFETIME = 25_000;

/** Whether a session with this record can have been offered registration, and has yet to be bound. */
export function isOffered(record: SessionRecord): boolean {
  return record.authenticatedAt !== undefined && !record.rules?.device;
}

/**
 * Asks the browser to register a key for a session that has just logged in. The offer is in a header
 * of this one response, and in no cookie: that is why copied cookies cannot take it up.
 */
export function offerRegistration(
  context: RequestContext,
  rules: Rules,
  headers: HeaderWriter,
  { id, record }: Saved,
): void {
  const { settings, cookie } = context;
  // The login's proof has to outlast the registration.
  const latest = record.createdAt + rules.proofLifetime / 2;
  const deadline = Math.min(settings.now() + OFFER_LIFETIME, latest);
  const offer = `${id}~${issueTicket(settings.keys, ["offer", id], deadline)}`;
  const path = addressOf("register", rules, cookie);
  // Browsers ignore `cookie`. The kit sends it in the header's place, where that cannot be sent.
  const voucher = voucherFor(context, record, latest);
  headers.append(
    "secure-session-registration",
    `(${ALGORITHM_NAMES.join(" ")});path="${path}";challenge="${offer}";cookie="${voucher}"`,
  );
  sendProof(context, headers, proofOfLogin(record), record.createdAt + rules.proofLifetime);
  restrictCaching(headers, "no-store");
}
