import { expect, it, onTestFinished, vi } from "vitest";
import { hasNoRedis, startRedisSentinel } from "../support/servers.ts";
import { clients } from "./clients.js";
import { createSite, increment } from "./site.js";

const PATIENTLY = { timeout: 120_000, interval: 100 };

it.skipIf(hasNoRedis())("follows a Sentinel failover, with both clients", async () => {
  const server = await startRedisSentinel();
  onTestFinished(server.stop);

  const apps = [];
  for (const name of ["node-redis sentinel", "ioredis sentinel"]) {
    const { store, close } = await clients[name](server);
    onTestFinished(close);
    const site = createSite(store);
    const [kept, ended] = [await site.signIn(name), await site.signIn(name)];
    await site.visit(kept, increment);
    await site.visit(ended, (session) => session.destroy());
    apps.push({ name, site, impatient: createSite(store, { storeTimeout: 1 }), kept, ended });
  }

  await server.failOver();

  for (const { name, site, impatient, kept, ended } of apps) {
    // Until the client has found the new primary, a request fails, and signs nobody out.
    const peek = () => impatient.peek(kept).catch((error) => error.code);
    const outcome = await vi.waitFor(async () => {
      const session = await peek();
      expect(session).not.toBe("STORE_UNAVAILABLE");
      return session;
    }, PATIENTLY);
    expect(outcome).toMatchObject({ userId: name });

    await site.visit(kept, increment);
    expect((await site.peek(kept)).get("count")).toBe(2);
    expect(await site.peek(ended)).toBeUndefined();
    expect(await site.sessions.revokeAll(name)).toBe(1);
  }
});
