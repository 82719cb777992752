import type { Session, Sessions } from "@handstamp/core";
import { after } from "next/server.js";
import { responseFor } from "./answers.ts";

export type Params = Record<string, string | string[] | undefined>;

/** The second argument of a route handler. */
export interface RouteContext<Data extends object = Record<string, unknown>, RouteParams = Params> {
  params: Promise<RouteParams>;
  session: Session<Data>;
}

export function wrapRoute<Data extends object, RouteParams, Incoming extends Request>(
  sessions: Sessions<Data>,
  handler: (
    request: Incoming,
    context: RouteContext<Data, RouteParams>,
  ) => Response | Promise<Response>,
): (request: Incoming, context: { params: Promise<RouteParams> }) => Promise<Response> {
  async function run(request: Incoming, context: { params: Promise<RouteParams> }) {
    const session = await sessions.get(request);
    try {
      return await handler(request, { ...context, session });
    } catch (thrown) {
      // Next.js would make the same response, but too late for the session to add its headers.
      const response = responseFor(thrown);
      if (response) return response;
      throw thrown;
    }
  }
  return sessions.wrapHandler(run, { waitUntil: (work) => after(work) });
}
