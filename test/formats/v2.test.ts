import { createSessions, memoryStore } from "handstamp";
import { describe, expect, it } from "vitest";
import v2 from "./v2.json" with { type: "json" };

// v2.json holds format 2, and what format 1 gained along with it. It is never edited.

const MINUTE = 60_000;

async function open({ entries, cookie }, { after = 0, method = "GET", ...options } = {}) {
  const store = entries && memoryStore();
  for (const [key, entry] of Object.entries(entries ?? {}))
    await store.put(key, entry, { ttl: 60 });
  const sessions = createSessions({
    secret: v2.secret,
    now: () => v2.time + after,
    store,
    ...options,
  });
  return sessions.open(new Request("https://localhost/", { method, headers: { cookie } })).load();
}

describe.each([
  ["a plain record", v2.plain, {}],
  ["an encrypted record", v2.encrypted, { encrypt: true }],
  ["a snapshot", { ...v2.plain, entries: {} }, { cache: "1h" }],
  ["a seal", v2.sealed, {}],
])("version 2 of %s", (_format, fixture, options) => {
  it("opens whole", async () => {
    const session = await open(fixture, options);
    expect([session.userId, session.authenticatedAt, session.meta, { ...session.data }]).toEqual([
      "user-42",
      new Date(v2.time),
      { device: "Zoë's phone" },
      { visits: 2 },
    ]);
    expect(session.expiresAt).toEqual(new Date(v2.time + 15 * MINUTE));
  });

  it("ends by its own timeout", async () => {
    expect((await open(fixture, { ...options, after: 15 * MINUTE })).isNew).toBe(true);
  });
});

describe("version 1", () => {
  it("of a login's note shows a form that is sent again the session from before", async () => {
    const session = await open(
      { ...v2.loginNote, cookie: v2.loginNote.before },
      { method: "POST" },
    );
    expect([session.userId, session.get("cart")]).toEqual([undefined, ["pen"]]);
  });

  it.each(["cookie", "older"])(
    "of a record that has rolled back knows its %s token",
    async (name) => {
      const session = await open(
        { ...v2.rolledBack, cookie: v2.rolledBack[name] },
        { after: 30 * MINUTE },
      );
      expect(session.userId).toBe("user-42");
    },
  );

  it("of a lease holds until its time", async () => {
    const run = async (after) =>
      (await open(v2.rolledBack, { after })).exclusive("refresh", () => "ran", { timeout: "5ms" });
    await expect(run(29_999)).rejects.toMatchObject({ code: "LOCK_TIMEOUT" });
    expect(await run(30_000)).toBe("ran");
  });
});
