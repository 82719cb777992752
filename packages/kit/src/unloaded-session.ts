import { type Session, SessionError } from "@handstamp/core";

/**
 * Stands in for the session on a path that `autoload` leaves out. Any use of it throws
 * `SESSION_NOT_LOADED` with `message`, which should say how to load the session.
 */
export function unloadedSession<Data extends object>(message: string): Session<Data> {
  function refuse(): never {
    throw new SessionError("SESSION_NOT_LOADED", message);
  }
  // Frameworks await, log and serialize the objects that hold it.
  const isProbe = (name: string | symbol) =>
    typeof name === "symbol" || name === "then" || name === "toJSON";
  return new Proxy({} as Session<Data>, {
    get: (_target, name) => (isProbe(name) ? undefined : refuse()),
    set: refuse,
  });
}
