// The members of Fastify's objects that the plugin uses, so that it builds without Fastify.
import type { EventEmitter } from "node:events";
import type { IncomingMessage, ServerResponse } from "node:http";

export type Done = (error?: unknown, payload?: unknown) => void;

export interface App {
  hasRequestDecorator(name: string): boolean;
  decorateRequest(name: string | symbol, value: unknown): unknown;
  addHook(
    name: "onRequest" | "preHandler",
    hook: (request: FastifyRequest, reply: FastifyReply, done: Done) => void,
  ): unknown;
  addHook(
    name: "onSend" | "onError",
    hook: (request: FastifyRequest, reply: FastifyReply, subject: unknown, done: Done) => void,
  ): unknown;
}

export interface FastifyRequest {
  readonly raw: IncomingMessage;
  readonly log: { error(details: { err: unknown }, message: string): void };
  /** Added by @fastify/passport. */
  readonly passport?: {
    readonly sessionManager: { readonly key: string; readonly clearSessionOnLogin: boolean };
  };
  /** Added by @fastify/flash. */
  readonly flash?: unknown;
  /** These two are added by @fastify/websocket. */
  readonly ws?: boolean;
  readonly server: { readonly websocketServer?: EventEmitter };
}

export interface FastifyReply extends PromiseLike<void> {
  readonly raw: ServerResponse;
  readonly statusCode: number;
  code(status: number): unknown;
  send(payload: unknown): unknown;
  header(name: string, value: string | string[]): unknown;
  getHeader(name: string): string | number | string[] | undefined;
  getHeaders(): Record<string, unknown>;
  removeHeader(name: string): unknown;
}
