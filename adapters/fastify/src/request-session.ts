import { type Session, SessionError } from "@handstamp/core";
import type { FastifyRequest } from "./fastify.ts";
import { FLASH_KEY, isMessages, setMessages } from "./flash.ts";
import type { PassportBridge } from "./passport.ts";
import type { FastifySession } from "./types.ts";

interface Surroundings {
  request: FastifyRequest;
  passport: PassportBridge;
  destroy(...args: []): void;
}

/** Makes `request.session`: core's session, which also answers as Fastify's plugins expect. */
export function createRequestSession(
  session: Session,
  { request, passport, destroy }: Surroundings,
): FastifySession {
  return withProperties(session, {
    destroy,

    set(key: string, value: unknown) {
      if (key !== undefined && key === passport.key) passport.setUser(session, key, value);
      else if (key === FLASH_KEY && request.flash && isMessages(value)) setMessages(session, value);
      else session.set(key, value);
    },

    regenerate(...args: unknown[]) {
      if (args.length === 0 && passport.takeLogout(session, destroy)) return;
      const keep = Array.isArray(args[0]) ? (args.shift() as string[]) : undefined;
      // What is left may be a callback, which core refuses with advice.
      session.regenerate(...(args as []));
      if (!keep) return;
      const kept = keep.filter((key) => session.has(key)).map((key) => [key, session.get(key)]);
      session.clear();
      for (const [key, value] of kept as [string, unknown][]) session.set(key, value);
    },

    /** @fastify/csrf-protection passes the options of `generateCsrf` on to this. */
    options(given: object) {
      if (Object.keys(given).every((name) => name === "userInfo")) return;
      throw new SessionError(
        "INVALID_ARGUMENT",
        "`request.session.options` sets nothing. Give the cookie's options to `createSessions`, and one session's lifetime to `setLifetime`.",
      );
    },

    /** As with core's session, a logger that meets this one is shown nothing. */
    toJSON: () => ({}),
  });
}

type Members = Pick<Session, "set"> & Record<string, unknown>;

/**
 * Lays `members` over a session, and makes a value of every other name. Passport's strategies and
 * @fastify/csrf-protection read, assign and delete properties, and Passport lists them.
 */
function withProperties(session: Session, members: Members): FastifySession {
  const isValue = (name: string | symbol): name is string =>
    typeof name === "string" && !(name in members || name in session);

  function write(name: string | symbol, value: unknown): true {
    if (!isValue(name)) throw notAValue(String(name));
    members.set(name, value);
    return true;
  }

  return new Proxy({} as FastifySession, {
    get(_target, name) {
      if (isValue(name)) return session.get(name);
      if (name in members) return Reflect.get(members, name);
      const member = Reflect.get(session, name);
      return typeof member === "function" ? member.bind(session) : member;
    },
    set: (_target, name, value) => write(name, value),
    defineProperty: (_target, name, { value }) => write(name, value),
    deleteProperty: (_target, name) =>
      (isValue(name) && !session.has(name)) || write(name, undefined),
    has: (_target, name) =>
      isValue(name) ? session.has(name) : name in members || name in session,
    ownKeys: () => Object.keys(session.data),
    getOwnPropertyDescriptor: (_target, name) =>
      typeof name === "string" && session.has(name)
        ? { value: session.get(name), configurable: true, enumerable: true, writable: true }
        : undefined,
  });
}

function notAValue(name: string): SessionError {
  const advice =
    name === "userId"
      ? "Call `request.session.login(userId)` to sign in, and `request.session.destroy()` to sign out."
      : `To keep a value of that name, call \`request.session.set(${JSON.stringify(name)}, value)\`.`;
  return new SessionError(
    "INVALID_ARGUMENT",
    `\`${name}\` is the session's own member, and cannot be assigned or deleted. ${advice}`,
  );
}
