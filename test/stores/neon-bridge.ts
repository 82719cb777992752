import { once } from "node:events";
import { createServer } from "node:http";
import { connect } from "node:net";
import { json } from "node:stream/consumers";
import pg from "pg";
import { WebSocketServer } from "ws";

const AS_TEXT = { getTypeParser: () => (text) => text };

/**
 * Neon's two protocols in front of a real PostgreSQL: one statement in a POST to `/sql`, and
 * PostgreSQL's own protocol in a WebSocket. `url` has the bridge's port.
 */
export async function startNeonBridge({ port, url }) {
  const pool = new pg.Pool({ connectionString: url, types: AS_TEXT }).on("error", () => {});

  async function answer(request, response) {
    const send = (status, body) =>
      response.writeHead(status, { "content-type": "application/json" }).end(JSON.stringify(body));
    const { query: text, params: values } = await json(request);
    try {
      // Neon always prepares, and so refuses several statements in one query.
      const query = { text, values, rowMode: "array", queryMode: "extended" };
      const { command, rowCount, rows, fields } = await pool.query(query);
      send(200, { command, rowCount, rows, fields, rowAsArray: true });
    } catch (error) {
      send(400, { ...error, message: error.message });
    }
  }

  const server = createServer((request, response) => {
    answer(request, response).catch(() => response.destroy());
  });
  const tunnels = new WebSocketServer({ server }).on("connection", (client) => {
    const database = connect(port, "127.0.0.1").setNoDelay();
    client.on("message", (bytes) => database.write(bytes));
    database.on("data", (bytes) => client.send(bytes));
    for (const end of [client, database]) end.on("error", () => {});
    client.on("close", () => database.destroy());
    database.on("close", () => client.terminate());
  });
  await once(server.listen(0, "127.0.0.1"), "listening");

  return {
    url: `postgres://postgres:unused@127.0.0.1:${server.address().port}/postgres`,
    async stop() {
      for (const client of tunnels.clients) client.terminate();
      server.closeAllConnections();
      await Promise.all([once(server.close(), "close"), pool.end()]);
    },
  };
}
