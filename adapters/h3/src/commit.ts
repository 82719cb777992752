import type { ServerResponse } from "node:http";
import type { Exchange, HeaderWriter } from "@handstamp/core";
import { commitBeforeSending, resetHead } from "@handstamp/node/internal";
import { isInMemory, type NodeEvent, type OnError } from "./node-event.ts";

/** Call it when the app has answered, or is about to with `status`. It never throws. */
export type Finish = (status: number) => Promise<void>;

/**
 * Sees to it that the exchange is committed before the response of h3 1 leaves. A response on a
 * socket is held back for that. One in memory stays where it is until `Finish` has resolved.
 */
export function prepareCommit<Data extends object>(
  event: NodeEvent,
  exchange: Exchange<Data>,
  onError: OnError,
): Finish {
  const { res } = event.node;
  const headers = headersOf(res);
  const fail = (error: unknown) => answerFailedSave(event, error, onError);
  function prepare(): void {
    // Otherwise Back would show a signed-in page after a logout.
    if (exchange.session?.userId === undefined || res.hasHeader("cache-control")) return;
    res.setHeader("cache-control", "private, no-store");
  }

  if (!isInMemory(event)) {
    commitBeforeSending(res, exchange, fail, prepare);
    return async () => {};
  }
  return (status) => {
    prepare();
    return exchange.commitHeaders(status, headers).catch(fail);
  };
}

function headersOf(res: ServerResponse): HeaderWriter {
  return {
    get: (name) => res.getHeader(name)?.toString() ?? null,
    set: (name, value) => res.setHeader(name, value),
    append: (name, value) => res.appendHeader(name, value),
  };
}

/** Sends the app's error page in place of an answer whose session could not be saved. */
async function answerFailedSave(event: NodeEvent, cause: unknown, onError: OnError): Promise<void> {
  const { req, res } = event.node;
  if (isInMemory(event)) {
    resetHead(res);
    Object.assign(res, { _data: undefined, headersSent: false, writableEnded: false });
  }

  // The handler may still be running. h3 must go on to no other, and its stream must lead nowhere.
  const errorEvent: NodeEvent = Object.assign(Object.create(event), {
    node: { req, res },
    _handled: false,
  });
  const nowhere = { write: () => true, writeHead: () => res, end: () => res };
  event.node = { req, res: Object.assign(Object.create(res), nowhere) };
  event._handled = true;

  const error = new Error("The session could not be saved.", { cause });
  try {
    await onError(Object.assign(error, { statusCode: 500, unhandled: true }), errorEvent);
  } catch (thrown) {
    console.error(thrown);
  }
  if (errorEvent.handled) return;
  console.error(error);
  res.setHeader("content-type", "text/plain");
  res.end("Internal Server Error\n");
}
