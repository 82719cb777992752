import { describe, expect, it } from "vitest";
import { COOKIE, DAY, HOUR, increment, MINUTE, SECOND, signedIn } from "../app.fixture.ts";

/** Somebody with a copy of a cookie, who keeps whatever they are sent. */
function holder(app, cookie) {
  const party = {
    cookie,
    async visit(work = (session) => session.userId) {
      const { value, cookies } = await app.send(party.cookie, work);
      party.cookie = cookies[0]?.split(";")[0] ?? party.cookie;
      return value;
    },
    /** Enough to be offered a token and to confirm it. */
    browse: async () => [await party.visit(), await party.visit()].at(-1),
  };
  return party;
}

async function rotated(options) {
  const context = await signedIn(options);
  const old = context.browser.header();
  context.wait(HOUR);
  await context.browser.visit();
  await context.browser.visit();
  context.events.length = 0;
  return { ...context, old };
}

describe("3. Rotation signs nobody out: the token before the current one", () => {
  it("is served long after, without being sent the current one", async () => {
    const { app, browser, old, wait, sessions } = await rotated();
    wait(MINUTE + 1);
    const { value, cookies } = await app.send(
      old,
      (session) => [increment(session), session.userId][1],
    );
    expect([value, cookies, await browser.read()]).toEqual(["ada", [], { n: 1 }]);
    expect((await sessions.peek(new Headers({ cookie: old }))).userId).toBe("ada");
  });

  it("may be all that a cookie jar rolls back to, day after day", async () => {
    const { app, old, wait, eventTypes } = await rotated();
    for (let day = 0; day < 5; day++) {
      wait(DAY);
      expect(await holder(app, old).browse()).toBe("ada");
    }
    expect(eventTypes()).toEqual(Array(5).fill("rotated"));
  });

  it("is offered a token with no write, which a copy that keeps none can ignore", async () => {
    const { app, browser, old, wait, store } = await rotated({ renewEvery: "1d" });
    wait(HOUR);
    store.takeCalls();
    expect((await app.send(old)).cookies).toHaveLength(1);
    expect(store.calls).not.toContain("put");
    expect(await holder(app, browser.header()).browse()).toBe("ada");
  });

  it("is good for one more minute after the next rotation, and then ends the session", async () => {
    const { app, browser, old, wait, eventTypes } = await rotated();
    wait(HOUR);
    await browser.visit();
    await browser.visit();
    wait(MINUTE);
    const late = holder(app, old);
    expect([await late.visit(), late.cookie]).toEqual(["ada", old]);
    wait(1);
    expect([await late.visit(), await browser.userId()]).toEqual([undefined, undefined]);
    expect(eventTypes()).toContain("token-reuse");
  });

  it("is given no snapshot, which in a header would set its client back", async () => {
    const { app, browser, wait } = await signedIn({ cache: "30s", transport: "header" });
    const tokenOf = ({ headers }) => headers.get("session-token");
    const old = tokenOf(await browser.visit(increment));
    wait(HOUR);
    await browser.visit();
    await browser.visit();
    wait(2 * MINUTE);
    const response = await app.send("", undefined, { authorization: `Bearer ${old}` });
    expect([response.value, tokenOf(response)]).toEqual([{ n: 1 }, null]);
  });

  it("is not set back by a resend", async () => {
    const { app, old, wait } = await rotated();
    wait(2 * MINUTE);
    expect(
      (await app.send(old, (session) => session.setLifetime({ remember: false }))).cookies,
    ).toEqual([]);
  });
});

describe("a fork", () => {
  const orders = ["AABB", "BBAA", "ABAB", "ABBA", "BABA", "BAAB"];

  it.each(orders.flatMap((first) => orders.map((later) => [first, later])))(
    "is noticed within three rotations, when two parties visit in the order %s and then %s",
    async (first, later) => {
      const { app, browser, wait, events } = await rotated();
      const parties = { A: holder(app, browser.header()), B: holder(app, browser.header()) };
      // B sleeps through one rotation, so that the two hold different tokens.
      wait(HOUR);
      await parties.A.browse();
      for (const order of [first, later]) {
        wait(HOUR);
        for (const name of order) {
          await parties[name].visit();
          wait(MINUTE + SECOND);
        }
      }
      expect(events.filter(({ type }) => type === "token-reuse")).toHaveLength(1);
    },
  );

  it.each(["older", "current"])(
    "is none if one jar gets both offers, and confirms the %s token's",
    async (first) => {
      const { app, browser, old, wait } = await rotated();
      wait(HOUR);
      const offers = [holder(app, old), holder(app, browser.header())];
      for (const offer of offers) await offer.visit();
      const [winner, loser] = first === "older" ? offers : offers.toReversed();
      await winner.visit();
      expect([await loser.visit(), loser.cookie]).toEqual(["ada", winner.cookie]);
      expect(winner.cookie).toContain(`${COOKIE}=t1.`);
    },
  );
});
