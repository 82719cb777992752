import type { RequestHead, Sessions } from "@handstamp/core";
import { isSameClient } from "./same-client.ts";

/** An `AsyncLocalStorage`. The adapter brings it, so that the kit loads on runtimes without one. */
export interface RequestStorage {
  run<Result>(request: RequestHead, work: () => Result): Result;
  getStore(): RequestHead | undefined;
}

export interface SharedExchange {
  /** Runs `work` as a part of `request`, which must have an exchange. */
  run<Result>(request: RequestHead, work: () => Result): Result;
  /**
   * Gives `subRequest` the session of the request that it is a part of, if there is one and both
   * present the same token, and tells whether it did. If so, run its handler with no wrapper: the
   * outer request checks the origin and commits.
   *
   * Call it only for what the framework marks as a sub-request. An asynchronous context can leak
   * into the request of another user, who would be given this session.
   */
  join(subRequest: RequestHead): boolean;
}

/** Lets the fetches that a framework answers in process, while it renders, share one session. */
export function shareExchange(
  sessions: Pick<Sessions, "alias" | "transport">,
  storage: RequestStorage,
): SharedExchange {
  return {
    run: (request, work) => storage.run(request, work),
    join(subRequest) {
      const outer = storage.getStore();
      if (!outer || !isSameClient(sessions, subRequest, outer)) return false;
      sessions.alias(subRequest, outer);
      return true;
    },
  };
}
