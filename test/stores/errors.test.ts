import { inspect } from "node:util";
import { unstorageStore } from "handstamp/stores/unstorage";
import { createStorage } from "unstorage";
import redisDriver from "unstorage/drivers/redis";
import upstashDriver from "unstorage/drivers/upstash";
import { describe, expect, it, onTestFinished } from "vitest";
import { connectResp } from "../support/resp.ts";
import { expectNoLeak, PRIVATE } from "./leaks.ts";
import { isUnavailable, REDIS, SQL, useServers } from "./setups.ts";
import { createSite } from "./site.js";
import { dialectOf, runSql } from "./sql.ts";

const { open, serverFor } = useServers();

/**
 * Has the server refuse a write of a session that holds something private. Returns the error, and
 * whether the client's own error, from which it was made, shows the record.
 */
async function refuseWrite(store, breakWrites) {
  const errors = [];
  let original;
  const put = (...write) =>
    store.put(...write).catch((error) => {
      original = error;
      throw error;
    });
  const site = createSite({ ...store, put }, { onEvent: ({ error }) => errors.push(error) });
  const cookie = await site.signIn();

  const error = await site
    .visit(cookie, async (session) => {
      session.set("cart", PRIVATE);
      await breakWrites();
    })
    .catch((error) => error);

  expect(error.code).toBe("STORE_UNAVAILABLE");
  expectNoLeak([error, ...errors], cookie);
  return { error, clientLeaks: inspect(original, { depth: null }).includes(PRIVATE) };
}

async function fillMemory(server) {
  for (const { port } of server.nodes ?? [server]) {
    const redis = connectResp(port);
    await redis.send("CONFIG", "SET", "maxmemory", 1);
    onTestFinished(() => redis.send("CONFIG", "SET", "maxmemory", 0).then(redis.close));
  }
}

describe.skipIf(isUnavailable("ioredis"))("a write that Redis refuses", () => {
  it.each(REDIS)("says why and shows no record, with %s", async (name) => {
    const { store, server } = await open(name);
    const { error, clientLeaks } = await refuseWrite(store, () => fillMemory(server));
    expect(error.message).toContain("OOM");
    if (name.startsWith("ioredis")) expect(clientLeaks).toBe(true);
  });

  it("shows no record where Upstash's client quotes the command", async () => {
    const { store, server } = await open("upstash", {}, { enableAutoPipelining: false });
    expect((await refuseWrite(store, () => fillMemory(server))).clientLeaks).toBe(true);
  });

  it("shows no record when a reply that holds one is cut off", async () => {
    const { store, server } = await open("upstash");
    const site = createSite(store);
    const cookie = await site.visit(undefined, (session) => session.set("cart", PRIVATE));
    server.bridge.intercept = (_commands, response) => {
      server.bridge.intercept = undefined;
      return response.end(`[{"result":["=r1.p..${PRIVATE}`);
    };
    const error = await site.peek(cookie).catch((error) => error);
    expect(error.code).toBe("STORE_UNAVAILABLE");
    expectNoLeak([error], cookie);
  });

  it.each([
    ["ioredis", redisDriver],
    ["upstash", upstashDriver],
  ])("shows no record through unstorage on %s", async (name, createDriver) => {
    const server = await serverFor(name);
    const { url, token } = server;
    const driver = createDriver({ url, token, enableAutoPipelining: false });
    const storage = createStorage({ driver });
    onTestFinished(() => storage.dispose());
    const refusal = await refuseWrite(unstorageStore(storage), () => fillMemory(server));
    expect(refusal.clientLeaks).toBe(true);
  });
});

const REFUSALS = {
  // PostgreSQL's error quotes the start of each column of the row.
  postgres: "ALTER TABLE handstamp_sessions ADD CONSTRAINT refuse CHECK (false) NOT VALID",
  mysql: "ALTER TABLE handstamp_sessions MODIFY value VARBINARY(150) NOT NULL",
  sqlite:
    "CREATE TRIGGER refuse BEFORE UPDATE ON handstamp_sessions BEGIN SELECT RAISE(ABORT, 'refused'); END",
};

for (const name of SQL) {
  it.skipIf(isUnavailable(name))(`a write that ${name} fails shows no record`, async () => {
    const { store, client } = await open(name);
    const refusal = REFUSALS[dialectOf(name)];
    const { error } = await refuseWrite(store, () => runSql(client, refusal));
    expect(error.message).toMatch(/new row|Data too long|refused/);
  });
}
