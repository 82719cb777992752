import { AsyncLocalStorage } from "node:async_hooks";
import { describe, expect, it, onTestFinished, vi } from "vitest";
import { z } from "zod";
import {
  createApp,
  deferred,
  destroy,
  HOUR,
  increment,
  signedIn,
  watchedStore,
  withCode,
} from "../app.fixture.ts";
import { extendStore, memoryStore } from "../index.ts";

const combining = (more) => Object.assign(watchedStore(), { keyspace: () => "", ...more });
const turn = () => new Promise(setImmediate);

/** Loads one request for each piece of work, and commits them all while the first write is held. */
async function burst({ browser, store }, works, meanwhile = () => {}) {
  const requests = await Promise.all(works.map(() => browser.begin()));
  const held = deferred();
  store.takeCalls();
  store.onNext("put", (put) => held.promise.then(put));
  const results = Promise.allSettled(requests.map((finish, at) => finish(works[at])));
  await turn();
  await meanwhile();
  held.resolve();
  return results;
}

const failuresOf = (results) =>
  results.map(({ reason }) => reason && (reason.code ?? reason.message));

describe("parallel writes to one session", () => {
  it.each([{}, { encrypt: true }])("take two writes for 200, with %j", async (options) => {
    const context = await signedIn({ store: combining(), ...options });
    await burst(context, Array(200).fill(increment));
    expect([context.store.takeCalls(), await context.browser.read()]).toEqual([
      ["put", "put"],
      { n: 200 },
    ]);
  });

  it("are answered only once they are saved", async () => {
    const context = await signedIn({ store: combining() });
    const order = [];
    const save = (session) =>
      [increment(session), session.save().then(() => order.push("answered"))][1];
    await burst(context, [(session) => [increment(session), session.save()][1], save, save], () =>
      context.store.onNext("put", (put) =>
        turn()
          .then(put)
          .finally(() => order.push("saved")),
      ),
    );
    expect(order).toEqual(["saved", "answered", "answered"]);
  });

  it("fail alone if a replay throws, or breaks the schema or the size limit", async () => {
    const schema = z.object({ n: z.number().max(50), essay: z.string().optional() });
    const context = await signedIn({ store: combining({ maxSize: 8000 }), schema });
    const onReplay = (value) => (session) => session.update("n", (n) => (n ? value() : 1));
    const append = (session) => session.update("essay", (essay = "") => essay + "x".repeat(3000));
    const thrower = onReplay(() => {
      throw new Error("bug");
    });
    const results = await burst(context, [
      increment,
      thrower,
      increment,
      onReplay(() => 99),
      append,
      append,
      increment,
    ]);

    expect(failuresOf(results)).toEqual([
      undefined,
      "bug",
      undefined,
      "INVALID_DATA",
      undefined,
      "SESSION_TOO_LARGE",
      undefined,
    ]);
    expect([context.store.takeCalls(), await context.browser.read()]).toEqual([
      ["put", "put"],
      { n: 3, essay: "x".repeat(3000) },
    ]);
  });

  it("apply once when the reply to their write is lost and each tries again", async () => {
    const context = await signedIn({ store: combining() });
    const retry = (session) => [increment(session), session.save().catch(() => {})][1];
    await burst(context, Array(10).fill(retry), () =>
      context.store.onNext("put", (put) =>
        put().then(() => Promise.reject(new Error("connection lost"))),
      ),
    );
    expect(await context.browser.read()).toEqual({ n: 10 });
  });

  it("are all dropped after a logout", async () => {
    const context = await signedIn({ store: combining() });
    await burst(context, Array(10).fill(increment), () => context.browser.visit(destroy));
    expect(context.eventTypes()).toEqual(["destroyed", ...Array(10).fill("write-dropped")]);
    expect(context.store.inner.size).toBe(0);
  });

  it("give a value to one consumer, also when another server gets in between", async () => {
    const { browser, store, redeploy } = await signedIn({ store: combining() });
    const requests = await Promise.all([browser.begin(), browser.begin()]);
    await redeploy().send(browser.header(), increment);
    store.onNext("put", (put) => turn().then(put));
    const responses = await Promise.all(requests.map((finish) => finish((s) => s.consume("n"))));
    expect(responses.map(({ value }) => value).sort()).toEqual([1, undefined]);
  });

  it.each(["before", "after"])(
    "do not hang on a request that is cancelled %s its write for them",
    async (when) => {
      const context = await signedIn({ store: combining(), storeTimeout: "10m" });
      const requests = await Promise.all(Array.from({ length: 5 }, () => context.browser.begin()));
      const never = new Promise(() => {});
      context.store.onNext("put", (put) => turn().then(put));
      context.store.onNext("put", (put) => (when === "after" ? put().then(() => never) : never));
      const [first, cancelled, ...others] = requests.map((finish) => finish(increment));
      cancelled.catch(() => {});
      await Promise.all([first, ...others]);
      expect(await context.browser.read()).toEqual({ n: when === "after" ? 5 : 4 });
    },
  );

  it("give a value to one consumer, also when a write is so slow that others stop waiting", async () => {
    const { browser, store } = await signedIn({ store: combining(), storeTimeout: "10m" });
    const [writer, ...others] = await Promise.all(Array.from({ length: 3 }, () => browser.begin()));
    const [held, slowReply] = [deferred(), deferred()];
    store.onNext("put", (put) => held.promise.then(put));
    const writing = writer((session) => session.set("other", 1));
    await turn();
    store.onNext("put", (put) => put().finally(() => slowReply.promise));
    const consumers = others.map((finish) => finish((session) => session.consume("n")));
    await turn();
    held.resolve();
    await writing;
    await Promise.race(consumers);
    slowReply.resolve();
    expect((await Promise.all(consumers)).map(({ value }) => value).sort()).toEqual([0, undefined]);
  });

  it("need no read after a refusal that comes with the newest entry", async () => {
    const store = combining();
    store.putOrGet = (key, ...rest) => store.put(key, ...rest).then(() => store.inner.get(key));
    const { browser } = await signedIn({ store });
    const finish = await browser.begin();
    await browser.visit(increment);
    store.takeCalls();
    await finish(increment);
    expect([store.takeCalls(), await browser.read()]).toEqual([["put", "put"], { n: 2 }]);
  });

  it("lose nothing when a save is tried again, and is refused because it had landed", async () => {
    const store = combining();
    store.putOrGet = (key, ...rest) => store.put(key, ...rest).then(() => store.inner.get(key));
    const { browser } = await signedIn({ store });
    const finish = await browser.begin();
    await browser.visit(increment);
    await finish(async (session) => {
      store.onNext("put", (refused) => refused());
      store.onNext("put", (put) => put().then(() => Promise.reject(new Error("reply lost"))));
      increment(session);
      await expect(session.save()).rejects.toMatchObject(withCode("STORE_UNAVAILABLE"));
      await session.save();
      increment(session);
    });
    expect(await browser.read()).toEqual({ n: 3 });
  });

  it("are still combined when a write takes seconds", async () => {
    const context = await signedIn({ store: combining() });
    vi.useFakeTimers({ toFake: ["setTimeout", "clearTimeout", "Date"] });
    onTestFinished(() => vi.useRealTimers());
    const slow = deferred();
    await burst(context, Array(200).fill(increment), async () => {
      for (let count = 0; count < 200; count++)
        context.store.onNext("put", (put) => slow.promise.then(put));
      await vi.advanceTimersByTimeAsync(3000);
      slow.resolve();
    });
    expect(context.store.takeCalls().length).toBeLessThan(10);
    expect(await context.browser.read()).toEqual({ n: 200 });
  });

  it("send no token on the word of a write that failed", async () => {
    const { app, store, browser } = await signedIn({ store: combining() });
    const other = app.redeploy();
    app.wait(2 * HOUR);
    const finishRead = await browser.begin();
    await other.send(browser.header(), increment);
    const finishWrite = await browser.begin();

    const failure = deferred();
    store.onNext("put", () => failure.promise.then(() => Promise.reject(new Error("timed out"))));
    const write = finishWrite(increment).catch(() => {});
    await other.send(browser.header(), destroy);
    const read = finishRead();
    await turn();
    failure.resolve();
    await write;
    expect((await read).cookies).toEqual([]);
  });

  it("report an outage to each of them", async () => {
    const context = await signedIn({ store: combining() });
    const results = await burst(context, Array(3).fill(increment), () =>
      context.store.failNext("put"),
    );
    expect(results.slice(1)).toMatchObject(
      Array(2).fill({ reason: withCode("STORE_UNAVAILABLE") }),
    );
  });
});

describe("two tenants with a copy of one session", () => {
  const tenant = new AsyncLocalStorage();
  const mapped = (inner) =>
    Object.fromEntries(
      ["get", "put", "delete"].map((name) => [
        name,
        (key, ...rest) => inner[name](tenant.getStore() + key, ...rest),
      ]),
    );

  it.each([
    ["a prefix function", () => memoryStore({ prefix: () => tenant.getStore() })],
    ["a store of the user's own", () => ({ atomic: true, ...mapped(memoryStore()) })],
    ["a copy of our store", (inner = memoryStore()) => ({ ...inner, ...mapped(inner) })],
    [
      "an heir of our store",
      (inner = memoryStore()) => Object.assign(Object.create(inner), mapped(inner)),
    ],
  ])("keep their writes apart, by %s", async (_name, makeStore) => {
    const store = makeStore();
    const browser = createApp({ store }).browser();
    const id = await tenant.run("a", () =>
      browser.read((session) => [session.set("n", 0), session.id][1]),
    );
    const entry = await tenant.run("a", () => store.get(id));
    await tenant.run("b", () => store.put(id, entry, { ttl: 60 }));

    await Promise.all(
      [..."abababaa"].map((name) => tenant.run(name, () => browser.visit(increment))),
    );
    expect(await Promise.all([..."ab"].map((name) => tenant.run(name, browser.read)))).toEqual([
      { n: 5 },
      { n: 3 },
    ]);
  });
});

it("reports a late change that a prefix function fails, having lost its tenant", async () => {
  const tenant = new AsyncLocalStorage();
  const store = memoryStore({ prefix: () => tenant.getStore().name });
  const { browser, eventTypes } = await tenant.run({ name: "a" }, () => signedIn({ store }));
  increment(await tenant.run({ name: "a" }, () => browser.read((session) => session)));
  await turn();
  expect(eventTypes()).toEqual(["store-error"]);
});

it("extendStore hides its shortcuts once a method that they go around is replaced", () => {
  const store = extendStore(memoryStore(), { maxBatch: 5 });
  expect([store.maxBatch, { ...store }.maxBatch]).toEqual([5, undefined]);
  store.get = async () => undefined;
  expect(store.maxBatch).toBeUndefined();
});
