import type { IncomingMessage } from "node:http";
import { SessionError } from "@handstamp/core";
import { canSendHeaders } from "./sockets.ts";
import { stageHead } from "./write-head.ts";

/**
 * Keeps the request from the app, and sends the exchange's `answer` in its place. A socket has no
 * response to send it in, and is failed through `next`.
 */
export function refuse(
  req: IncomingMessage,
  res: unknown,
  answer: Response | Promise<Response>,
  next: (error: unknown) => void,
): void {
  async function send(response: Response): Promise<void> {
    const { status, headers } = response;
    const text = await response.text();
    if (!canSendHeaders(req, res)) {
      throw Object.assign(new SessionError("SESSION_NOT_LOADED", text.trim()), { status });
    }
    stageHead(res, [status, [...headers]]);
    res.end(text);
  }
  Promise.resolve(answer).then(send).catch(next);
}
