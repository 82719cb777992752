import { setImmediate as nextTurn } from "node:timers/promises";
import type { FastifyReply } from "./fastify.ts";

/**
 * Has a reply count as sent while its session is being saved.
 *
 * Without an asynchronous `onSend` hook, `reply.send` is done when it returns, and much code counts
 * on that. @fastify/passport sends its 401 from a hook and returns. If Fastify found that reply
 * unsent, it would run the protected handler.
 */
export async function holdReply(reply: FastifyReply, saving: Promise<void>): Promise<void> {
  const released = saving
    // The error page may take its time, so whoever has just called `send` must have looked by then.
    .catch((error) => nextTurn().then(() => Promise.reject(error)))
    .finally(() => {
      Reflect.deleteProperty(reply, "sent");
      Reflect.deleteProperty(reply, "then");
    });

  Object.defineProperties(reply, {
    sent: { configurable: true, value: true },
    // biome-ignore lint/suspicious/noThenProperty: `await reply` must still wait for the real end
    then: {
      configurable: true,
      value(...callbacks: Parameters<FastifyReply["then"]>) {
        const wait = () => void reply.then(...callbacks);
        released.then(wait, wait);
      },
    },
  });
  await released;
}
