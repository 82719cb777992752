import {
  type Backend,
  isOutage,
  overriding,
  type RequestContext,
  type Saved,
} from "@handstamp/core/internal";
import { isOffered, offerRegistration } from "./offers.ts";
import type { Site } from "./protocol.ts";
import { clearVoucher, hasVoucher, spendVoucher } from "./vouchers.ts";

/** It has the commit call the transport, although there is no token to send. */
const NO_TOKEN = { token: "", isRequired: false, maxAge: undefined };

/** Makes the offer that a login could not make, to the first request that brings its voucher. */
export function withDeferredOffers(backend: Backend, { rules, records }: Site): Backend {
  /** The requests whose voucher is used up, and the session that it has earned an offer for. */
  const spent = new WeakMap<RequestContext, Saved | undefined>();

  return {
    ...backend,

    async load(context) {
      const found = await backend.load(context);
      if (!hasVoucher(context)) return found;
      const inner = found.transport ?? context.transport;
      const transport = overriding(inner, {
        send(headers, issued) {
          if (spent.has(context)) clearVoucher(context, headers);
          if (issued.token || issued.keepsToken) inner.send(headers, issued);
          const session = spent.get(context);
          if (session) offerRegistration(context, rules, headers, session);
        },
        clear: (headers) => inner.clear(headers),
      });
      return { ...found, transport };
    },

    isDue: (context, session) => hasVoucher(context) || backend.isDue(context, session),
    renew: async (context, session) => !hasVoucher(context) && backend.renew(context, session),

    async finish(context, session, how) {
      const issued = await backend.finish(context, session, how);
      if (!hasVoucher(context)) return issued;
      const { record } = session;
      try {
        const isGood = isOffered(record) && (await spendVoucher(records, context, record));
        spent.set(context, isGood ? session : undefined);
      } catch (error) {
        // The voucher stays, for a later request.
        if (!isOutage(error)) throw error;
        return issued;
      }
      return issued ?? NO_TOKEN;
    },
  };
}
