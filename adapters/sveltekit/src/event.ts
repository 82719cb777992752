import type { ResponseCookie } from "@handstamp/kit";

/** The members of SvelteKit's `RequestEvent` that are used. */
export interface RequestEvent {
  readonly request: Request;
  /** The page's address, also in a request for its data. */
  readonly url: URL;
  readonly locals: object;
  readonly platform?: unknown;
  readonly cookies: { set(name: string, value: string, options: CookieOptions): void };
  readonly isSubRequest: boolean;
  readonly isDataRequest: boolean;
  readonly isRemoteRequest?: boolean;
}

type CookieOptions = ResponseCookie["options"] & { encode(value: string): string };
