import type { HeaderWriter } from "../api/http.ts";

/** More tokens than this are not tried: each may cost a store call. */
export const MAX_CREDENTIALS = 4;

/** What a client presents. */
export interface Credential {
  /** Text that claims to be a signed token or a seal. */
  token: string;
  snapshot?: string | undefined;
}

/** What a client is to present from now on. */
export interface IssuedToken extends Credential {
  /** Only the snapshot is new. */
  keepsToken?: boolean;
  /** The client loses a write or its session without it. Any other token can be sent later. */
  isRequired: boolean;
  /** Seconds. `undefined`: until the browser closes. */
  maxAge: number | undefined;
}

/** A transport, bound to one request: the tokens that came with it, and how to answer. */
export interface BoundTransport {
  readonly credentials: readonly Credential[];
  /** The request headers that the credentials depend on, if they are known. */
  readonly vary: readonly string[] | undefined;
  /** The longest token that it can carry. */
  room(): number;
  send(headers: HeaderWriter, issued: IssuedToken): void;
  clear(headers: HeaderWriter): void;
}

/** The same transport, but it runs `cleanUp` on the headers before it sends or clears a token. */
export function withCleanUp(
  transport: BoundTransport,
  cleanUp: (headers: HeaderWriter) => void,
): BoundTransport {
  return {
    credentials: transport.credentials,
    vary: transport.vary,
    room: () => transport.room(),
    send(headers, issued) {
      cleanUp(headers);
      transport.send(headers, issued);
    },
    clear(headers) {
      cleanUp(headers);
      transport.clear(headers);
    },
  };
}
