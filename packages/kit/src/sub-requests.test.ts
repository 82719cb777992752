import { createSessions, memoryStore } from "@handstamp/core";
import { describe, expect, it } from "vitest";
import { isSameClient } from "./same-client.ts";
import { sessionLoader } from "./session-loader.ts";

const secret = "a secret that is only good for these tests";
const requestWith = (headers) => new Request("https://app.test/", { headers });

describe("isSameClient", () => {
  const ada = "__Host-session=ada";
  const byTenant = { cookie: () => ({ name: "tenant" }) };
  const bearer = { transport: "header", store: memoryStore() };
  const custom = { transport: { read: () => undefined, write() {}, clear() {} } };

  it.each([
    ["no cookies", {}, {}, {}, true],
    ["other cookies that differ", {}, { cookie: `b=2; ${ada}` }, { cookie: `${ada}; a=1` }, true],
    ["a key for something else", {}, { cookie: ada, authorization: "Key" }, { cookie: ada }, true],
    ["cookies left out", {}, {}, { cookie: "old-session=ada" }, false],
    ["another token", {}, { cookie: "__Host-session=grace" }, { cookie: ada }, false],
    ["a token of its own", {}, { cookie: ada }, {}, false],
    [
      "an added cookie, with no fixed name",
      byTenant,
      { cookie: "t=1; a=1" },
      { cookie: "t=1" },
      true,
    ],
    ["a changed cookie, with no fixed name", byTenant, { cookie: "t=2" }, { cookie: "t=1" }, false],
    ["one bearer token", bearer, { authorization: "a" }, { authorization: "a", cookie: ada }, true],
    ["two bearer tokens", bearer, { authorization: "a" }, { authorization: "b" }, false],
    ["a custom transport", custom, {}, {}, false],
  ])("judges %s", (_name, options, inner, outer, expected) => {
    const sessions = createSessions({ secret, ...options });
    expect(isSameClient(sessions, requestWith(inner), requestWith(outer))).toBe(expected);
  });
});

describe("sessionLoader", () => {
  /** Whether a login is saved after `use` has had a loader, whose request then fails. */
  async function survives(options, use) {
    const [sessions, request] = [createSessions({ secret }), requestWith({})];
    const exchange = sessions.open(request);
    (await exchange.load()).login("ada");
    const loader = sessionLoader(sessions, request, options);
    use(await loader.load());
    await loader.discard();
    return (await exchange.commit(new Response())).headers.has("set-cookie");
  }

  it("drops the changes of a request that has failed", async () => {
    expect(await survives({}, () => {})).toBe(false);
  });

  it("drops them for a sub-request only if it has made some", async () => {
    const options = { isSubRequest: true };
    expect(await survives(options, (session) => session.get("n") ?? session.userId)).toBe(true);
    expect(await survives(options, (session) => session.set("n", 1))).toBe(false);
  });
});
