import type { ServerResponse } from "node:http";
import { SessionError } from "@handstamp/core";
import {
  canSendHeaders,
  prepareForProperties,
  refuse,
  toRequestHead,
} from "@handstamp/node/internal";
import { createDirectory } from "./directory.ts";
import { createManager } from "./manager.ts";
import { checkSecrets, type Options, resolveSettings } from "./options.ts";
import { Controller } from "./request/controller.ts";
import { commitHandshake, takesHeaders } from "./request/handshake.ts";
import { type ExpressRequest, isWithin } from "./request/request.ts";
import { commitWithResponse } from "./request/response.ts";
import { createSessionStore } from "./session-store.ts";

type Next = (error?: unknown) => void;

/** express-session's function. */
export function createMiddleware(options?: Options | null) {
  const settings = resolveSettings(options ?? {});
  const manager = createManager(settings);
  const sessionStore = createSessionStore(manager);

  async function begin(req: ExpressRequest, res: unknown, next: Next): Promise<boolean> {
    const head = toRequestHead(req);
    const exchange = manager.sessions.open(head);
    if (exchange.answer) {
      refuse(req, res, exchange.answer, next);
      return false;
    }

    const hasResponse = canSendHeaders(req, res);
    const standIn = !hasResponse && takesHeaders(req, res) ? res : undefined;
    if (hasResponse) prepareForProperties(req, res);
    req.sessionStore = sessionStore;

    // express-ws has opened the socket, and what comes before its route listens would be lost.
    const paused = "ws" in req ? req.socket.pause() : undefined;
    try {
      const canSendCookie = hasResponse || !!standIn;
      const controller = await Controller.load(manager, req, { head, exchange, canSendCookie });
      if (hasResponse) commitWithResponse(res, controller, next);
      else await commitHandshake(controller, standIn);
    } finally {
      paused?.resume();
    }
    return true;
  }

  function session(req: ExpressRequest, res: ServerResponse, next: Next): void {
    const isDown = manager.bridge?.client.isConnected === false;
    settings.secrets ??= req.secret ? checkSecrets(req.secret) : undefined;
    if (req.session || isDown || !isWithin(req, settings.cookieFor(req).path)) next();
    else if (!settings.secrets) next(missingSecret());
    else begin(req, res, next).then((goesOn) => goesOn && next(), next);
  }

  return Object.assign(session, { sessions: createDirectory(manager) });
}

/** As in express-session, it is found at the first request: cookie-parser's secret would do too. */
function missingSecret(): SessionError {
  const message = "`secret` is missing or empty. Is its environment variable set?";
  return new SessionError("INVALID_OPTION", message);
}
