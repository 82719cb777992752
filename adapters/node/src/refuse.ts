import type { IncomingMessage } from "node:http";
import { SessionError } from "@handstamp/core";
import { canSendHeaders } from "./sockets.ts";

/** Sends an exchange's refusal. A socket has no response to send it in, and is failed by `next`. */
export function refuse(
  req: IncomingMessage,
  res: unknown,
  refusal: Response,
  next: (error: unknown) => void,
): void {
  const { status, headers } = refusal;
  refusal
    .text()
    .then((text) => {
      if (!canSendHeaders(req, res)) {
        throw Object.assign(new SessionError("SESSION_NOT_LOADED", text.trim()), { status });
      }
      res.writeHead(status, Object.fromEntries(headers));
      res.end(text);
    })
    .catch(next);
}
