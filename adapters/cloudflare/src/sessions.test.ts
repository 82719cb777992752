import { createSessions as createManager, memoryStore } from "@handstamp/core";
import { describe, expect, it, vi } from "vitest";
import { createSessions, d1Store, durableObjectStore, kvStore } from "./index.ts";

// What needs no workerd. test/runtimes has the rest.

const newEnv = () => ({ SECRET: crypto.randomUUID(), STORE: memoryStore() });
const refusal = (code, text = "") =>
  expect.objectContaining({ code, message: expect.stringContaining(text) });

function setUp(options = {}) {
  const optionsFor = vi.fn((env) => ({ secret: env.SECRET, store: env.STORE, ...options }));
  const sessions = createSessions(optionsFor);
  const fetch = sessions.wrapHandler(async (request) => {
    const session = await sessions.get(request);
    if (request.method === "POST") session.login("ada");
    return Response.json(session.userId ?? null);
  });
  async function logIn(env) {
    const { headers } = await fetch(new Request("https://app.test", { method: "POST" }), env);
    return () =>
      new Request("https://app.test", {
        headers: { cookie: headers.get("set-cookie").split(";")[0] },
      });
  }
  const userOf = async (...args) => (await fetch(...args)).json();
  return { sessions, optionsFor, fetch, logIn, userOf };
}

describe("createSessions", () => {
  it("reads its options once for an env and its copies", async () => {
    const [{ logIn, userOf, optionsFor }, env] = [setUp(), newEnv()];
    expect(optionsFor).not.toHaveBeenCalled();
    const request = await logIn(env);
    expect([await userOf(request(), env), await userOf(request(), { ...env })]).toEqual([
      "ada",
      "ada",
    ]);
    expect(optionsFor).toHaveBeenCalledOnce();
  });

  it("has every member of a manager", async () => {
    const [{ sessions, logIn }, env] = [setUp(), newEnv()];
    const members = Object.keys(createManager({ secret: env.SECRET }));
    expect(Object.keys(sessions)).toEqual(expect.arrayContaining(members));

    const { id } = await sessions.peek((await logIn(env))());
    expect([sessions.isStored, (await sessions.inspect(id)).userId]).toEqual([true, "ada"]);
  });

  it.each([
    ["a copy", (env, SECRET) => ({ ...env, SECRET })],
    ["a child", (env, SECRET) => Object.assign(Object.create(env), { SECRET })],
    ["a proxy", (env, SECRET) => new Proxy({}, { get: (_, name) => ({ ...env, SECRET })[name] })],
  ])("follows a changed secret in %s of env", async (_, derive) => {
    const [{ logIn, userOf }, env] = [setUp(), newEnv()];
    const [before, after] = [derive(env, env.SECRET), derive(env, crypto.randomUUID())];
    const request = (await logIn(before))();
    expect([await userOf(request, after), await userOf(request, before)]).toEqual([null, "ada"]);
  });

  it("keeps each request with its own env while another's is being handled", async () => {
    const [{ sessions, logIn }, one, other] = [setUp(), newEnv(), newEnv()];
    const request = await logIn(one);
    const slow = sessions.wrapHandler(async (request) => {
      await logIn(other);
      const inner = sessions.wrapHandler(async () => (await sessions.get(request)).userId);
      return Response.json([
        (await sessions.peek(request)).userId,
        await inner(request, { id: 1 }),
      ]);
    });
    expect(await (await slow(request(), one)).json()).toEqual(["ada", "ada"]);

    expect(await sessions.forEnv(one).revokeAll("ada")).toBe(1);
    expect(await sessions.forEnv(other).list("ada")).toHaveLength(1);
  });

  it("knows a request that was opened through `forEnv`", async () => {
    const [{ sessions, logIn }, env] = [setUp(), newEnv()];
    const request = (await logIn(env))();
    sessions.forEnv(env).open(request);
    expect((await sessions.get(request)).userId).toBe("ada");
  });

  it("hands a renewal to `ctx.waitUntil`, and makes it itself with no `ctx`", async () => {
    let time = Date.now();
    const [{ sessions, logIn, fetch }, env] = [
      setUp({ now: () => time, rotation: false }),
      newEnv(),
    ];
    const request = await logIn(env);
    const ctx = { waitUntil: vi.fn() };
    for (const given of [ctx, undefined]) {
      time += 7_200_000;
      await fetch(request(), env, given);
      expect(ctx.waitUntil).toHaveBeenCalledOnce();
      await ctx.waitUntil.mock.calls[0][0];
      expect(await sessions.list("ada")).toMatchObject([{ lastSeenAt: new Date(time) }]);
    }
  });

  it("says what is wrong with how it is called", async () => {
    const [{ sessions }, request] = [setUp(), new Request("https://app.test")];
    expect(() => createSessions({ secret: "" })).toThrow(refusal("INVALID_OPTION", "(env) =>"));
    expect(() => createSessions(async () => ({})).forEnv({})).toThrow(
      refusal("INVALID_OPTION", "async"),
    );
    expect(() => sessions.wrapHandler(() => {}, { lazy: 1 })).toThrow(
      refusal("INVALID_OPTION", "lazy"),
    );
    expect(() => sessions.forEnv()).toThrow(refusal("INVALID_ARGUMENT"));
    expect(() => sessions.forEnv({})).toThrow(refusal("INVALID_OPTION", "`env.SECRET`"));
    await expect(sessions.get(request)).rejects.toEqual(refusal("OUTSIDE_HANDLER", "wrapHandler"));
    await expect(sessions.list("ada")).rejects.toEqual(refusal("OUTSIDE_HANDLER", "forEnv"));
  });
});

describe("the stores", () => {
  it.each([
    [durableObjectStore, "durable_objects.bindings"],
    [d1Store, "d1_databases"],
    [kvStore, "kv_namespaces"],
  ])("say where their binding comes from (%#)", (store, list) => {
    for (const binding of [undefined, "SESSIONS", { get() {}, put() {} }]) {
      expect(() => store(binding)).toThrow(refusal("INVALID_OPTION", list));
    }
  });

  it("refuse unknown options", () => {
    const binding = { idFromName() {}, getWithMetadata() {}, prepare() {}, batch() {} };
    for (const store of [durableObjectStore, d1Store, kvStore]) {
      expect(() => store(binding, { ttl: 60 })).toThrow(refusal("INVALID_OPTION"));
    }
    expect(() => durableObjectStore(binding, { prefix: 1 })).toThrow(refusal("INVALID_OPTION"));
  });
});
