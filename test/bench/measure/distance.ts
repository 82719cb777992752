import { once } from "node:events";
import { connect, createServer } from "node:net";

/** A relay to a server on loopback, which holds all that passes for half of `roundTrip` ms. */
export async function atDistance({ port, url }, roundTrip) {
  const sockets = new Set();
  const relay = createServer((client) => {
    const server = connect(port, "127.0.0.1");
    for (const [from, to] of [
      [client, server],
      [server, client],
    ]) {
      sockets.add(from.setNoDelay());
      from.on("data", (chunk) => setTimeout(() => to.write(chunk), roundTrip / 2));
      from.on("close", () => setTimeout(() => to.destroy(), roundTrip / 2));
      from.on("error", () => {});
    }
  });
  await once(relay.listen(0, "127.0.0.1"), "listening");
  return {
    url: url.replace(`:${port}`, `:${relay.address().port}`),
    stop() {
      relay.close();
      for (const socket of sockets) socket.destroy();
    },
  };
}
