import type { Store } from "@handstamp/core";
import { check, checkEqual } from "../check.ts";
import { inParallel, keysOf, type StoreCase, TTL, unique } from "./entries.ts";
import { createSite, increment, intercept } from "./site.ts";

const PARALLEL = 12;

/** Requests of one new session, loaded by two managers in turn, as on two servers. */
async function beginOnTwoServers(store: Store, count: number) {
  const secret = unique();
  const [site, other] = [createSite(store, secret), createSite(store, secret)];
  const token = await site.signIn();
  const requests = await inParallel(count, (index) => (index % 2 ? other : site).begin(token));
  return { site, token, requests };
}

export const guaranteeCases: StoreCase[] = [
  {
    name: "sessions: data comes back as it was set",
    async run(store) {
      const site = createSite(store);
      const data = { emoji: "🍪", half: "\ud83c", nul: "\0", digits: "123", json: '{"a":null}' };
      const token = await site.visit(undefined, (session) => Object.assign(session.data, data));
      checkEqual((await site.peek(token))?.data, data, "the session's data");
    },
  },
  {
    name: "no lost write: a request that loaded before another's write keeps it",
    async run(store) {
      const site = createSite(store);
      const token = await site.signIn();
      const slow = await site.begin(token);
      await site.visit(token, increment);
      increment(slow.session);
      await slow.finish();
      checkEqual((await site.peek(token))?.get("count"), 2, "the count");
    },
  },
  {
    name: "no lost write: parallel updates all count, and parallel keys all survive",
    needs: ["atomic"],
    async run(store) {
      const site = createSite(store);
      const token = await site.signIn();
      const requests = await inParallel(PARALLEL, () => site.begin(token));
      await Promise.all(
        requests.map(({ session, finish }, index) => {
          increment(session);
          session.set(`key${index}`, index);
          return finish();
        }),
      );
      const { count, ...others } = (await site.peek(token))?.data ?? {};
      checkEqual(count, PARALLEL, "the count");
      checkEqual(Object.keys(others).length, PARALLEL, "the number of keys");
    },
  },
  {
    name: "no lost write: a write that is sent twice is applied once",
    async run(store) {
      const site = createSite(
        intercept(store, {
          async put(...write) {
            await store.put(...write);
            return store.put(...write);
          },
        }),
      );
      const token = await site.signIn();
      await site.visit(token, increment);
      checkEqual((await site.peek(token))?.get("count"), 1, "the count");
    },
  },
  {
    name: "exclusive: one request at a time runs the work, and sees what the last one saved",
    needs: ["atomic"],
    async run(store) {
      const { site, token, requests } = await beginOnTwoServers(store, 4);
      let running = 0;
      await Promise.all(
        requests.map(async ({ session, finish }) => {
          await session.exclusive("work", async () => {
            checkEqual(++running, 1, "the number of requests that run the work at once");
            const count = Number(session.get("count"));
            // A rival that does not wait would get in during this call.
            await store.get(unique());
            session.set("count", count + 1);
            running--;
          });
          await finish();
        }),
      );
      checkEqual((await site.peek(token))?.get("count"), 4, "the count");
    },
  },
  {
    name: "consume: one of many parallel requests gets the value",
    needs: ["atomic"],
    async run(store) {
      const { site, token, requests } = await beginOnTwoServers(store, PARALLEL);
      const values = await Promise.all(requests.map(({ session }) => session.consume("count")));
      await Promise.all(requests.map(({ finish }) => finish()));
      checkEqual(
        values.filter((value) => value !== undefined),
        [0],
        "the values that are consumed",
      );
      checkEqual((await site.peek(token))?.data, {}, "the session's data");
    },
  },
  {
    name: "logout is final: no late write, renewal or regeneration revives the session",
    async run(store) {
      const site = createSite(store);
      const token = await site.signIn();
      site.skip(TTL / 2);
      const late = await inParallel(3, () => site.begin(token));
      await site.visit(token, (session) => session.destroy());

      late[0]?.session.set("count", 1);
      late[1]?.session.regenerate();
      for (const { finish } of late) checkEqual(await finish(), undefined, "a late token");
      check(!(await site.peek(token)), "the session to stay ended");
    },
  },
  {
    name: "rotation signs nobody out",
    async run(store) {
      const site = createSite(store);
      const old = await site.signIn();
      site.skip(121);
      const [offered, ...others] = await inParallel(4, () => site.visit(old, () => {}));
      check(offered && others.every((token) => token === offered), "one new token for all");

      await site.visit(offered, increment);
      await site.visit(old, increment);
      site.skip(31);
      checkEqual((await site.peek(offered))?.get("count"), 2, "the count");
      check(!(await site.peek(old)), "the old token to be refused after its grace");
    },
  },
  {
    name: "no fixation: a token from before a login or a regeneration is dead",
    async run(store) {
      const site = createSite(store);
      const anonymous = await site.visit(undefined, (session) => session.set("count", 7));
      const signedIn = await site.visit(anonymous, (session) => session.login(unique()));
      const regenerated = await site.visit(signedIn, (session) => session.regenerate());

      check(!(await site.peek(anonymous)), "the token from before the login to be refused");
      check(!(await site.peek(signedIn)), "the token from before the regeneration to be refused");
      checkEqual((await site.peek(regenerated))?.get("count"), 7, "the count");
    },
  },
  {
    name: "core enforces expiry, while the store still has the record",
    async run(store) {
      const site = createSite(store);
      const token = await site.signIn();
      site.skip(TTL + 1);
      check((await site.begin(token)).session.isNew, "an idle session to have ended");
    },
  },
  {
    name: "revokeAll ends the sessions that list shows, and no other user's",
    needs: ["keysOf"],
    async run(store) {
      const site = createSite(store);
      const userId = unique();
      const tokens = await inParallel(3, () => site.signIn(userId));
      const bystander = await site.signIn();
      tokens.push((await site.visit(tokens.pop(), (session) => session.regenerate())) ?? "");

      const ids = await Promise.all(tokens.map(async (token) => (await site.peek(token))?.id));
      const listed = (await site.sessions.list(userId)).map(({ id }) => id);
      checkEqual(listed.sort(), ids.sort(), "the listed sessions");

      checkEqual(await site.sessions.revokeAll(userId), 3, "the number revoked");
      for (const token of tokens) check(!(await site.peek(token)), "a revoked session to be gone");
      check(await site.peek(bystander), "another user's session to live on");
    },
  },
  {
    name: "revokeAll misses nothing: a session regenerated after it was listed",
    needs: ["atomic", "keysOf"],
    async run(store) {
      let afterListing: (() => Promise<void>) | undefined;
      const site = createSite(
        intercept(store, {
          async keysOf(owner) {
            const keys = await keysOf(store, owner);
            await afterListing?.();
            return keys;
          },
        }),
      );
      const userId = unique();
      let token: string | undefined = await site.signIn(userId);
      afterListing = async () => {
        afterListing = undefined;
        token = await site.visit(token, (session) => session.regenerate());
      };
      await site.sessions.revokeAll(userId);
      check(token && !(await site.peek(token)), "the regenerated session to be revoked");
    },
  },
  {
    name: "revokeAll misses nothing: sessions regenerated in parallel with it",
    needs: ["atomic", "keysOf"],
    async run(store) {
      const site = createSite(store);
      const userId = unique();
      const requests = await inParallel(PARALLEL, async () =>
        site.begin(await site.signIn(userId)),
      );
      for (const { session } of requests) session.regenerate();
      const [, ...tokens] = await Promise.all([
        site.sessions.revokeAll(userId),
        ...requests.map(({ finish }) => finish()),
      ]);
      for (const token of tokens) check(!(await site.peek(token)), "no session to survive");
    },
  },
];
