import type { HeaderWriter } from "@handstamp/core";
import { holdResponse } from "@handstamp/node/internal";
import type { FastifyReply } from "./fastify.ts";

/**
 * Commits before the first byte that is written to `reply.raw`, as after `reply.hijack()`. That
 * passes by `onSend`, and by the error handler too, so a failure is logged and answered here.
 */
export function holdRaw(
  reply: FastifyReply,
  commit: (status: number, headers: HeaderWriter) => Promise<void> | undefined,
  log: (error: unknown) => void,
): void {
  const { raw } = reply;
  holdResponse(raw, commit, (error) => {
    log(error);
    if (raw.headersSent) raw.destroy();
    else raw.end();
  });

  // A hook that ends the response has answered, though the end may be held. No handler may run.
  const { end } = raw;
  raw.end = (...args: unknown[]) => {
    const result = Reflect.apply(end, raw, args);
    if (!raw.writableEnded)
      Object.defineProperty(reply, "sent", { configurable: true, value: true });
    return result;
  };
}
