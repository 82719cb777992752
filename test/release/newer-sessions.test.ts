import * as today from "handstamp";
import { deviceBinding } from "handstamp/device";
import { describe, expect, it } from "vitest";
import { createDevice, createSigner, offerIn } from "../../packages/device/src/signer.fixture.ts";
import { importRelease } from "./release.ts";

const release = await importRelease();
const secret = "a secret of more than thirty-two characters";

/** Runs one request, and returns the cookies that the browser then holds. */
async function send(sessions, cookie, work) {
  const exchange = sessions.open(new Request("https://localhost/", { headers: { cookie } }));
  await work(await exchange.load());
  const lines = (await exchange.commit(new Response())).headers.getSetCookie();
  const pairs = [...cookie.split("; "), ...lines.map((line) => line.split(";")[0])];
  return [...new Map(pairs.map((pair) => [pair.split("=")[0], pair])).values()].join("; ");
}

const managers = (options) =>
  [today, release].map(({ createSessions }) => createSessions({ secret, ...options }));
const userOf = async (sessions, cookie) => (await sessions.peek(new Headers({ cookie })))?.userId;

describe.each([
  ["stored", () => ({ store: today.memoryStore() })],
  ["encrypted", () => ({ store: today.memoryStore(), encrypt: true })],
  ["cached", () => ({ store: today.memoryStore(), cache: "1m" })],
  ["sealed", () => ({})],
])("the release, given a %s session", (_name, options) => {
  it("refuses one that has a timeout of its own, even if the client relabels it", async () => {
    const [ours, theirs] = managers(options());
    const cookie = await send(ours, "", (session) => session.login("ada", { idleTimeout: "15m" }));
    const relabelled = cookie.replace(/=([sc])2\./g, (_, letter) => `=${letter}1.`);
    expect(await userOf(ours, cookie)).toBe("ada");
    expect([await userOf(theirs, cookie), await userOf(theirs, relabelled)]).toEqual([
      undefined,
      undefined,
    ]);
  });

  it("reads and writes one that has only `meta`", async () => {
    const [ours, theirs] = managers(options());
    const cookie = await send(ours, "", (session) =>
      session.login("ada", { meta: { ip: "192.0.2.1" } }),
    );
    const after = await send(theirs, cookie, (session) => session.set("by", session.userId));
    expect((await ours.peek(new Headers({ cookie: after }))).get("by")).toBe("ada");
  });
});

it.each([{}, { encrypt: true }, { cache: "1h" }])(
  "the release refuses a session that is bound to a device, with %o",
  async (options) => {
    const shared = { secret, store: today.memoryStore(), ...options };
    const ours = today.createSessions({ ...shared, binding: deviceBinding() });
    const theirs = release.createSessions(shared);
    const exchange = ours.open(new Request("https://localhost/"));
    (await exchange.load()).login("ada");
    const response = await exchange.commit(new Response());
    const early = response.headers.getSetCookie().map((line) => line.split(";")[0]);
    expect(await userOf(theirs, early.join("; "))).toBe("ada");

    const post = (path, headers) =>
      ours.open(new Request(`https://localhost${path}`, { method: "POST", headers })).answer;
    await createDevice(await createSigner(), post).register(offerIn(response));
    const late = await send(ours, early.join("; "), (session) => session.set("n", 1));
    for (const cookie of [early.join("; "), late, late.replace("=c2.", "=c1.")])
      expect([await userOf(ours, cookie), await userOf(theirs, cookie)]).toEqual([
        "ada",
        undefined,
      ]);
  },
);

it("the release keeps a lease when it writes or regenerates", async () => {
  const [ours, theirs] = managers({ store: today.memoryStore() });
  let cookie = await send(ours, "", (session) => session.login("ada"));
  await send(ours, cookie, (session) =>
    session.exclusive("refresh", async () => {
      cookie = await send(theirs, cookie, (other) => [
        other.set("theme", "dark"),
        other.regenerate(),
      ]);
      session.set("token", "fresh");
    }),
  );
  expect({ ...(await theirs.peek(new Headers({ cookie }))).data }).toEqual({
    theme: "dark",
    token: "fresh",
  });
});

it("the release's revokeAll ends a session that it cannot read", async () => {
  const [ours, theirs] = managers({ store: today.memoryStore() });
  const cookie = await send(ours, "", (session) => session.login("ada", { idleTimeout: "15m" }));
  expect([await theirs.revokeAll("ada"), await userOf(ours, cookie)]).toEqual([1, undefined]);
});
