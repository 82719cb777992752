import { createHash } from "node:crypto";
import { once } from "node:events";
import { createServer } from "node:http";
import { json } from "node:stream/consumers";
import { connectResp } from "./resp.ts";

const KEY_LOCKING = "#!lua flags=allow-key-locking\n";

const digestOf = (script) => createHash("sha1").update(script).digest("hex");

/**
 * Upstash's REST protocol (upstash.com/docs/redis/features/restapi) in front of a real Redis: a
 * command as a JSON array at `/`, and a list of them at `/pipeline`. Use it as
 * `new Redis({ url: bridge.url, token: bridge.token })`.
 *
 * `bridge.intercept`, if set, is called once Redis has answered, with the request's commands and
 * the response. If it returns true, it has dealt with the response itself.
 *
 * Redis refuses Upstash's flag for key locking, so the bridge takes it off, unless `knowsKeyLocking`
 * is set to false. `globalLocks` counts the scripts that were sent without it.
 */
export async function startUpstashBridge({ port }) {
  const redis = connectResp(port);
  const token = crypto.randomUUID();

  const plainDigests = new Map();

  function translate(command) {
    const [name, script, ...rest] = command;
    if (!bridge.knowsKeyLocking) return command;
    if (/^evalsha$/i.test(name)) return [name, plainDigests.get(script) ?? script, ...rest];
    if (!/^eval$/i.test(name)) return command;
    const plain = script.replace(KEY_LOCKING, "");
    if (plain === script) bridge.globalLocks++;
    plainDigests.set(digestOf(script), digestOf(plain));
    return [name, plain, ...rest];
  }

  async function answer(request, response) {
    const send = (status, body) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
    if (request.headers.authorization !== `Bearer ${token}`) {
      return send(401, { error: "Unauthorized" });
    }
    const isPipeline = request.url === "/pipeline";
    if (!isPipeline && request.url !== "/") return send(400, { error: "ERR unsupported path" });

    const body = await json(request);
    const commands = isPipeline ? body : [body];
    const replies = await Promise.all(commands.map((command) => redis.send(...translate(command))));
    if (await bridge.intercept?.(commands, response)) return;

    const encoding = request.headers["upstash-encoding"] === "base64" ? "base64" : "utf8";
    const results = replies.map((reply) =>
      reply instanceof Error ? { error: reply.message } : { result: encode(reply, encoding) },
    );
    return isPipeline ? send(200, results) : send(results[0].error ? 400 : 200, results[0]);
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  const bridge = {
    url: `http://127.0.0.1:${server.address().port}`,
    token,
    intercept: undefined,
    knowsKeyLocking: true,
    globalLocks: 0,
    async stop() {
      redis.close();
      server.closeAllConnections();
      await once(server.close(), "close");
    },
  };
  return bridge;
}

/** Every text is encoded but the status "OK". */
function encode(reply, encoding) {
  if (Array.isArray(reply)) return reply.map((item) => encode(item, encoding));
  if (reply === null || reply === "OK" || typeof reply === "number") return reply;
  return Buffer.from(reply).toString(encoding);
}
