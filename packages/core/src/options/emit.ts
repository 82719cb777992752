import type { SessionEvent } from "../api/events.ts";

/** As much as is known of the session that an event is about. */
export interface Subject {
  id: string;
  record?: { userId: string | undefined };
}

export type Emit = (
  type: SessionEvent["type"],
  subject?: Subject,
  details?: Pick<SessionEvent, "formerId" | "reason" | "hint" | "error">,
) => void;

export function createEmitter(listener: ((event: SessionEvent) => unknown) | undefined): Emit {
  if (!listener) return () => {};
  const notify = async (event: SessionEvent) => listener(event);
  return (type, subject, details) => {
    // A broken logger must not fail a logout that has already happened.
    notify({ type, sessionId: subject?.id, userId: subject?.record?.userId, ...details }).catch(
      () => {},
    );
  };
}
