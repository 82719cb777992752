import type { EventEmitter } from "node:events";
import type { IncomingMessage } from "node:http";
import type { FastifyReply, FastifyRequest } from "./fastify.ts";
import { linesOf, ReplyHead } from "./reply-head.ts";
import type { RequestState } from "./request-state.ts";

const replies = new WeakMap<IncomingMessage, FastifyReply>();
const servers = new WeakSet<EventEmitter>();

/**
 * @fastify/websocket writes its handshake straight to the socket, and no hook can hold it back. So
 * the session is committed before the route runs, and its token is added to the handshake.
 */
export async function commitUpgrade(
  state: RequestState,
  request: FastifyRequest,
  reply: FastifyReply,
): Promise<void> {
  await state.commit(101, new ReplyHead(reply, undefined));

  replies.set(request.raw, reply);
  const server = request.server.websocketServer;
  if (!server || servers.has(server)) return;
  servers.add(server);
  server.on("headers", addTokens);
}

function addTokens(handshake: string[], raw: IncomingMessage): void {
  const reply = replies.get(raw);
  if (!reply) return;
  for (const name of ["Set-Cookie", "Session-Token"]) {
    for (const line of linesOf(reply, name)) {
      // Node checks no header here, and the app may have set some of these.
      if (!/[\r\n]/.test(line)) handshake.push(`${name}: ${line}`);
    }
  }
}

/**
 * @fastify/websocket closes the socket of an upgrade that is refused, but only if its own
 * `onRequest` hook has run. Ours may answer sooner, and Node has let go of that socket.
 */
export function closeIfRefused({ raw, server }: FastifyRequest, reply: FastifyReply): void {
  if (!raw.headers.upgrade || !server.websocketServer) return;
  const { socket } = reply.raw;
  reply.raw.once("finish", () => socket?.destroy());
}
