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
import { markLogout } from "./endings.ts";
import { isOffered, offerRegistration } from "./offers.ts";
import { obstacleIn, type Rules } from "./options.ts";
import { clearProof, LOGIN_SUFFIX, suffixesIn } from "./proofs.ts";
import { withDevice } from "./register.ts";

/** The last identity that a request has given its session, and what led to it. */
interface Renaming {
  session: Saved;
  isLogin: boolean;
  /** The user has shown who they are, which someone with only their cookies could not. */
  isAuthenticated: boolean;
}

/** What binding adds to ordinary requests: an offer at each login, and an end at each logout. */
export function withLogins(backend: Backend, rules: Rules): Backend {
  const loaded = new WeakMap<RequestContext, SessionRecord | undefined>();
  const renamings = new WeakMap<RequestContext, Renaming>();

  /** `login` is given if one led to `session`, and tells whether it authenticated the user. */
  function note(context: RequestContext, session: Saved | undefined, login: boolean | undefined) {
    if (!session) return undefined;
    const earlier = session.record.userId === undefined ? undefined : renamings.get(context);
    renamings.set(context, {
      session,
      isLogin: login !== undefined || !!earlier?.isLogin,
      isAuthenticated: !!login || !!earlier?.isAuthenticated,
    });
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
        const { session, isAuthenticated } = renamings.get(context) ?? {};
        if (!session || session.record.rules?.device) return;
        const offers = isAuthenticated && isOffered(session.record) && canBind(context);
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
      loaded.set(context, found.session?.record);
      const transport = announcing(context, found, found.transport ?? context.transport);
      return { ...found, transport };
    },

    async create(context, to, record, version) {
      if (record.userId === undefined)
        return note(context, await backend.create(context, to, record, version), undefined);
      // The request may have destroyed the session that it came with.
      const before = loaded.get(context);
      const created = await backend.create(context, to, afterLogin(record, before), version);
      return note(context, created, authenticates(record, before));
    },

    async move(context, session, to, write, move) {
      let login: boolean | undefined;
      async function revise(before: SessionRecord) {
        const record = await write.revise(before);
        // `revokeAll` saves the login of a session that it spares as a regeneration.
        const isRestarted =
          record.createdAt !== before.createdAt || record.rules?.device !== before.rules?.device;
        if (move === "regenerate" && !isRestarted) return record;
        login = authenticates(record, before);
        return afterLogin(record, before);
      }
      const moved = await backend.move(context, session, to, { ...write, revise }, move);
      // A move that is tried again after an outage may find itself done, and revise nothing.
      if (moved && move !== "regenerate") login ??= authenticates(moved.record, session.record);
      return note(context, moved, login);
    },
  };
}

/**
 * Whether a login is a new proof of who the user is. One that only changes scopes or users has no
 * `authenticatedAt`, or passes on the one from before.
 */
function authenticates({ authenticatedAt, createdAt }: SessionRecord, before?: SessionRecord) {
  if (authenticatedAt === undefined) return false;
  return authenticatedAt === createdAt || authenticatedAt > (before?.authenticatedAt ?? 0);
}

/** Any other login keeps the binding, since a thief whose proof is still good could bring it about. */
function afterLogin(record: SessionRecord, before: SessionRecord | undefined): SessionRecord {
  const device = !authenticates(record, before) && before?.rules?.device;
  return device ? withDevice(record, device) : record;
}

function canBind({ transport, cookie, settings }: RequestContext): boolean {
  const isCustomCookie = typeof settings.transport === "object" && settings.transport.isCookie;
  if (!transport.usesCookie && !isCustomCookie) return false;
  const obstacle = obstacleIn(cookie);
  if (obstacle) warnOnce(`A session was not bound to its device. Its cookie ${obstacle}.`);
  return !obstacle;
}
