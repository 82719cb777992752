import type { Binding } from "@handstamp/core";
import { type BindingSeam, invalidOption } from "@handstamp/core/internal";
import { withDeferredOffers } from "./deferred-offers.ts";
import { answerOf } from "./endpoints.ts";
import { withLogins } from "./logins.ts";
import { isOffered } from "./offers.ts";
import { checkCookie, type DeviceBindingOptions, resolveRules } from "./options.ts";
import { checkProof } from "./proofs.ts";

export type { DeviceBindingOptions };

/**
 * For the `binding` option. In a browser that has Device Bound Session Credentials, a login ties
 * its session to a key that cannot leave the device. Copied cookies stop working within
 * `proofLifetime`. Other browsers get sessions that are not bound.
 */
export function deviceBinding(options: DeviceBindingOptions = {}): Binding {
  const rules = resolveRules(options);

  const seam: BindingSeam & Binding = {
    "~binding": true,
    checkProof,
    mayBind: (record, time) => isOffered(record) && time < record.createdAt + rules.proofLifetime,

    wrap(backend, records) {
      // Elsewhere a write that was under way during the registration would take the binding off.
      if (!records?.store.atomic) {
        throw invalidOption("binding", "needs a `store` whose writes are atomic, such as Redis.");
      }
      const { settings } = records;
      if (settings.transport === "header") {
        throw invalidOption("binding", 'needs cookies. Use the `transport` "cookie" or "both".');
      }
      if (settings.fixedCookie) checkCookie(settings.fixedCookie);

      const site = { rules, backend, records };
      return {
        ...withDeferredOffers(withLogins(backend, rules), site),
        answer: (request) => answerOf(site, request),
      };
    },
  };
  return seam;
}
