import type { HeaderWriter } from "@handstamp/core";
import {
  type Backend,
  type BoundTransport,
  type Lookup,
  overriding,
  provisionalOf,
  type RequestContext,
  type Saved,
  type SessionRecord,
  warnOnce,
} from "@handstamp/core/internal";
import { isOffered, offerRegistration } from "./offers.ts";
import { obstacleIn, type Rules } from "./options.ts";
import { clearProof, LOGIN_SUFFIX, suffixesIn } from "./proofs.ts";
import { markLogout } from "./refresh.ts";
import { withDevice } from "./register.ts";

/** The last identity that a request has given its session, and whether a login led to it. */
interface Renaming {
  session: Saved;
  isLogin: boolean;
}

/** What binding adds to ordinary requests: an offer at each login, and an end at each logout. */
export function withLogins(backend: Backend, rules: Rules): Backend {
  const renamings = new WeakMap<RequestContext, Renaming>();

  function note(context: RequestContext, session: Saved | undefined, isLogin: boolean) {
    const before = renamings.get(context)?.isLogin && session?.record.userId !== undefined;
    if (session) renamings.set(context, { session, isLogin: isLogin || !!before });
    return session;
  }

  /** Answers through `transport`, and says what has become of the binding. */
  function announcing(context: RequestContext, found: Lookup, transport: BoundTransport) {
    // Without its proof the browser refreshes at once, and learns that the key is of no more use.
    const clearProofs = (headers: HeaderWriter, spared?: string) => {
      for (const suffix of suffixesIn(context))
        if (suffix !== spared) clearProof(context, headers, suffix);
    };
    const wasBound = !!found.session?.record.rules?.device;

    return overriding(transport, {
      send(headers, issued) {
        transport.send(headers, issued);
        const { session, isLogin } = renamings.get(context) ?? {};
        if (!session || session.record.rules?.device) return;
        const offers = isLogin && isOffered(session.record) && canBind(context);
        if (wasBound) clearProofs(headers, offers ? LOGIN_SUFFIX : undefined);
        if (offers) offerRegistration(context, rules, headers, session);
      },
      clear(headers) {
        transport.clear(headers);
        if (found.unproven) return;
        clearProofs(headers);
        if (wasBound) markLogout(context, headers);
      },
    });
  }

  /**
   * A request that lacks its proof may be the owner's, whose next refresh will work. So its cookie
   * stays, and a session that it starts, as for the CSRF token of a sign-in form, is kept in the
   * provisional cookie. Only a login takes the bound session's place.
   */
  async function loadBeside(context: RequestContext, found: Lookup): Promise<Lookup> {
    const provisional = provisionalOf(context);
    const isHeld = provisional.transport.credentials.length > 0;
    const { session, moved } = isHeld && !found.session ? await backend.load(provisional) : found;

    const real = found.transport ?? context.transport;
    const clear = (headers: HeaderWriter) => {
      if (isHeld) provisional.transport.clear(headers);
    };
    const send: BoundTransport["send"] = (headers, issued) => {
      if (!renamings.get(context)?.isLogin) return provisional.transport.send(headers, issued);
      clear(headers);
      real.send(headers, issued);
    };
    return { session, moved, unproven: true, transport: overriding(real, { send, clear }) };
  }

  return {
    ...backend,

    async load(context) {
      let found = await backend.load(context);
      if (found.unproven) found = await loadBeside(context, found);
      const transport = announcing(context, found, found.transport ?? context.transport);
      return { ...found, transport };
    },

    create: async (context, to, record, version) =>
      note(context, await backend.create(context, to, record, version), !!record.userId),

    async move(context, session, to, write, move) {
      let isLogin = move !== "regenerate";
      async function revise(before: SessionRecord) {
        const record = await write.revise(before);
        // `revokeAll` saves the login of a session that it spares as a regeneration.
        isLogin ||=
          record.createdAt !== before.createdAt || record.rules?.device !== before.rules?.device;
        // A login that proves nothing, such as a change of scopes, must not take the binding off.
        const device = record.authenticatedAt === undefined && before.rules?.device;
        return device ? withDevice(record, device) : record;
      }
      const moved = await backend.move(context, session, to, { ...write, revise }, move);
      return note(context, moved, isLogin);
    },
  };
}

function canBind({ transport, cookie, settings }: RequestContext): boolean {
  const isCustomCookie = typeof settings.transport === "object" && settings.transport.isCookie;
  if (!transport.usesCookie && !isCustomCookie) return false;
  const obstacle = obstacleIn(cookie);
  if (obstacle) warnOnce(`A session was not bound to its device. Its cookie ${obstacle}.`);
  return !obstacle;
}
