import { expect, it } from "vitest";
import { describeFramework } from "./harness.ts";
import {
  clientOf,
  describeAutoload,
  describeEndings,
  describeSubRequests,
  withDotEnv,
} from "./steps.ts";
import { createGate } from "./visitor.ts";

describeFramework("SvelteKit", {
  example: "sveltekit",
  overlays: ["steps", "sveltekit"],
  sessionsFile: "src/hooks.server.ts",
  prepare({ edit }) {
    edit("vite.config.ts", "adapter: adapter()", "$&, experimental: { remoteFunctions: true }");
    edit(
      "src/hooks.server.ts",
      /export const handle = sessionHandle\((.*)\);/s,
      `import { sequence } from "@sveltejs/kit/hooks";
      import { laterHook } from "./routes/test/steps";
      const autoload = /^(?!\\/test\\/lazy)/;
      export const handle = sequence(sessionHandle($1, { autoload }), laterHook);`,
    );
  },
  build: "vite build",
  typecheck: "svelte-kit sync && tsc",
  production: "node build",
  dev: withDotEnv("vite dev --host $HOST --port $PORT"),
  hasInternalFetch: true,
  hasLinks: true,
  more,
});

function more(site) {
  describeEndings(site);
  describeEndings(site, "/test/hook");
  describeSubRequests(site);
  describeAutoload(site);

  it.each([
    ["add,throw", 0],
    ["add,missing", 1],
    ["add,redirect", 1],
  ])("counts `%s` as %i in a load during a navigation, which answers 200", async (steps, count) => {
    const client = clientOf(site);
    expect((await client.get(`/test/load/__data.json?do=${steps}`)).status).toBe(200);
    expect(await client.state()).toEqual({ user: "nobody", count });
  });

  it.each([
    ["add,throw", 0],
    ["add", 1],
  ])("counts `%s` as %i beside a promise that is still being streamed", async (steps, count) => {
    const [client, gate] = [clientOf(site), await createGate()];
    const response = await client.get(`/test/load/__data.json${gate.query}&do=${steps}`);
    expect(await client.state()).toEqual({ user: "nobody", count });
    gate.open();
    expect(await response.text()).toMatch(/^{"type":"data".*\n{"type":"chunk"/);
  });

  it.each(["login", "login,redirect"])(
    "keeps `%s` when a later hook redirects a navigation",
    async (steps) => {
      const client = clientOf(site);
      const result = await client.json(`/test/hook/__data.json?do=${steps}`);
      expect(result).toMatchObject({ type: "redirect", status: 303 });
      expect(await client.state()).toEqual({ user: "ada", count: 0 });
    },
  );

  it("sends no token with a later hook's redirect that a cache may keep", async () => {
    const client = clientOf(site);
    expect((await client.get("/test/hook?do=login,moved")).status).toBe(307);
    expect(await client.state()).toEqual({ user: "ada", count: 0 });
    expect((await client.get("/test/hook?do=moved")).status).toBe(308);
  });

  it("leaves a later hook's error to SvelteKit when there is no token to send", async () => {
    const response = await clientOf(site).get("/test/hook?do=missing", { accept: "text/html" });
    expect([response.status, await response.text()]).toEqual([404, expect.stringMatching(/<h1/)]);
  });

  it("saves a remote function's changes, unless it fails", async () => {
    const visitor = await site.visit();
    await visitor.open("/test/remote");
    const statuses = await visitor.page.evaluate(async () => {
      const statusOf = (steps) =>
        takeSteps(steps).then(
          () => 200,
          (error) => error.status,
        );
      return [await statusOf("login"), await statusOf("add,throw"), await statusOf("add,missing")];
    });
    expect(statuses).toEqual([200, 500, 404]);
    expect(JSON.parse((await visitor.fetch("/test/act")).text)).toEqual({ user: "ada", count: 1 });
  });

  if (!site.isDev) {
    it("prerenders a page as for somebody who is not signed in", async () => {
      const client = clientOf(site);
      await client.get("/test/act?do=login");
      expect(await client.page("/test/prerendered")).toMatchObject({ user: "nobody" });
    });
  }
}
