import { createSessions, memoryStore } from "handstamp";
import { deviceBinding } from "handstamp/device";
import { describe, expect, it } from "vitest";
import v1 from "./device-v1.json" with { type: "json" };

// device-v1.json holds what browsers and stores keep of a device binding. It is never edited.

async function appWith(entries, after = 0) {
  const store = memoryStore();
  for (const [key, entry] of Object.entries(entries)) await store.put(key, entry, { ttl: 60 });
  const now = () => v1.time + after;
  const sessions = createSessions({ secret: v1.secret, now, store, binding: deviceBinding() });
  const open = (path, init) => sessions.open(new Request(`https://localhost${path}`, init));
  return {
    store,
    visit: (...cookies) => open("/", { headers: { cookie: cookies.join("; ") } }),
    post: ({ path, headers }) => open(path, { method: "POST", headers }).answer,
  };
}

const firstCookieOf = ({ headers }) => headers.getSetCookie()[0].split(";")[0];

describe.each(["ES256", "RS256"])("version 1 of a binding to an %s key", (alg) => {
  const fixture = v1[alg];

  it.each(["proof", "loginProof"])("opens with its %s, for ten minutes", async (proof) => {
    const userAfter = async (after) => {
      const { visit } = await appWith(fixture.bound, after);
      return (await visit(fixture.token, fixture[proof]).load()).userId;
    };
    expect([await userAfter(599_999), await userAfter(600_000)]).toEqual(["user-42", undefined]);
  });

  it("is registered to the same record and the same proof", async () => {
    const { post, store } = await appWith(fixture.unbound);
    expect(firstCookieOf(await post(fixture.register))).toBe(fixture.proof);
    const [[key, { value }]] = Object.entries(fixture.bound);
    expect((await store.get(key)).value).toBe(value);
  });

  it("is refreshed at the address and by the identifier that the browser has kept", async () => {
    const { post } = await appWith(fixture.bound);
    expect(firstCookieOf(await post(fixture.refresh))).toBe(fixture.proof);
  });

  it("is offered for its voucher, which leaves a note", async () => {
    const { visit, store } = await appWith(fixture.unbound);
    const exchange = visit(fixture.token, fixture.voucher);
    await exchange.load();
    const { headers } = await exchange.commit(new Response());
    expect(headers.has("secure-session-registration")).toBe(true);
    const [, nonce] = /=([^~]+)/.exec(fixture.voucher);
    expect((await store.get(nonce)).value).toBe(`r1.m..${v1.time}.`);
  });
});
