import type { ServerResponse } from "node:http";
import { resetHead } from "./hold-response.ts";

/** How long a framework other than Express has to begin its error page, in milliseconds. */
const PATIENCE = 1000;

/**
 * Makes the function that reports a failed save. By then `next` has been called once already.
 * Express and Connect run their error handlers on a second call, but h3 and Socket.IO ignore it, so
 * if no answer comes, the error is logged and answered with a 500. The function never throws.
 */
export function failureReporter(
  res: ServerResponse,
  next: (error: unknown) => void,
): (error: unknown) => void {
  // Asked now, since an Express app further in would not be the one that `next` leads to.
  const isExpress = "app" in res;
  return (error) => {
    try {
      next(error);
    } catch (thrown) {
      return answer(res, thrown);
    }
    if (isExpress || res.writableEnded) return;
    const timer = setTimeout(() => res.headersSent || answer(res, error), PATIENCE);
    res.once("close", () => clearTimeout(timer));
  };
}

function answer(res: ServerResponse, error: unknown): void {
  console.error(error);
  if (res.writableEnded) return;
  try {
    resetHead(res);
    res.setHeader("content-type", "text/plain");
    res.setHeader("cache-control", "no-store");
    res.end("Internal Server Error\n");
  } catch {
    res.destroy();
  }
  // An error handler that was only slow must not throw, in a callback where nobody catches it.
  const ignore = () => res;
  Object.assign(res, { setHeader: ignore, removeHeader: ignore, writeHead: ignore, end: ignore });
}
