import { createSessions } from "@handstamp/core";
import { expect, it } from "vitest";
import { tanstackStartSessions } from "./index.ts";

// What needs no framework. test/frameworks runs the adapter in Start itself.

const create = (options = {}) =>
  tanstackStartSessions(createSessions({ secret: "s".repeat(32) }), options);

it("loads the session only where it is asked to, and passes further arguments on", async () => {
  const { wrapFetch } = create({ autoload: "/account" });
  const fetch = wrapFetch((_request, text) => new Response(text));
  const ask = (path) => fetch(new Request(`https://app.test${path}`), "passed");
  expect((await ask("/account")).headers.has("vary")).toBe(true);
  expect((await ask("/about")).headers.has("vary")).toBe(false);
  expect(await (await ask("/")).text()).toBe("passed");
});

it("passes on the error of work that fails after the response has left", async () => {
  const { wrapFetch, withSession } = create();
  let late;
  let fail;
  await wrapFetch(() => {
    const failing = new Promise((_resolve, reject) => {
      fail = reject;
    });
    late = withSession(() => failing);
    return new Response();
  })(new Request("https://app.test/"));
  fail(new Error("late"));
  await expect(late).rejects.toThrow("late");
});

it("says what is missing when the server entry has not been wrapped", async () => {
  await expect(create().withSession(() => {})).rejects.toThrow("src/server.ts");
});

it("refuses what is no manager or no function, and unknown options", () => {
  expect(() => tanstackStartSessions({ secret: "s".repeat(32) })).toThrow("Call `");
  expect(() => create({ autoLoad: false })).toThrow("no other option");
  expect(() => create().wrapFetch({ fetch })).toThrow("handler.fetch");
});
