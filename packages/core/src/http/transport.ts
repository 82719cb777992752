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
  /** A login, a regeneration or a logout led to it, so it replaces whatever the client holds. */
  replaces?: boolean;
  /** Seconds. `undefined`: until the browser closes. */
  maxAge: number | undefined;
}

/** A transport, bound to one request: the tokens that came with it, and how to answer. */
export interface BoundTransport {
  readonly credentials: readonly Credential[];
  /** The request headers that the credentials depend on, if they are known. `false`: name none. */
  readonly vary: readonly string[] | false | undefined;
  /** It answers in our own cookie, and in no other way. */
  readonly usesCookie: boolean;
  /** The longest token that it can carry. */
  room(): number;
  send(headers: HeaderWriter, issued: IssuedToken): void;
  clear(headers: HeaderWriter): void;
}

/** The same transport, but for these methods. */
export function overriding(
  transport: BoundTransport,
  methods: Pick<BoundTransport, "send" | "clear">,
): BoundTransport {
  const { credentials, vary, usesCookie } = transport;
  return { credentials, vary, usesCookie, room: () => transport.room(), ...methods };
}

/** The same transport, but it runs `cleanUp` on the headers before it sets or clears the token. */
export function withCleanUp(
  transport: BoundTransport,
  cleanUp: (headers: HeaderWriter, issued?: IssuedToken) => void,
): BoundTransport {
  return overriding(transport, {
    send(headers, issued) {
      if (!issued.keepsToken) cleanUp(headers, issued);
      transport.send(headers, issued);
    },
    clear(headers) {
      cleanUp(headers);
      transport.clear(headers);
    },
  });
}
