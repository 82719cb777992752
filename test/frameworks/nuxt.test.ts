import { expect, it } from "vitest";
import { describeFramework } from "./harness.ts";
import { clientOf, describeEndings, describeSubRequests, withDotEnv } from "./steps.ts";

const routeRules = {
  "/**": { streaming: false },
  "/test/stream": { streaming: true },
  "/test/kept-page": { swr: 3600 },
  "/test/kept-isr-page": { isr: true },
  "/test/prerendered": { prerender: true },
};

describeFramework("Nuxt", {
  example: "nuxt",
  overlays: ["steps", "nuxt"],
  sessionsFile: "server/utils/sessions.ts",
  prepare({ edit }) {
    const config = JSON.stringify({ routeRules, experimental: { ssrStreaming: true } });
    edit("nuxt.config.ts", "defineNuxtConfig({", `$& ...${config},`);
  },
  build: "nuxt build",
  typecheck: "nuxt prepare && tsc --project .nuxt/tsconfig.server.json",
  production: "node .output/server/index.mjs",
  dev: withDotEnv("nuxt dev --host $HOST --port $PORT"),
  hasInternalFetch: true,
  hasLinks: true,
  more,
});

function more(site) {
  describeEndings(site);
  describeSubRequests(site);

  it("works in a handler from nuxt/server", async () => {
    const client = clientOf(site);
    await client.get("/test/portable?do=login");
    expect(await client.state()).toEqual({ user: "ada", count: 0 });
  });

  it("shows the error page the session as the route has left it, and a flash once", async () => {
    const client = clientOf(site);
    const page = await client.page("/test/act?do=login,flash,missing");
    expect(page).toEqual({ status: 404, user: "ada", flash: "Hello" });
    expect(await client.page("/nowhere")).toEqual({ status: 404, user: "ada", flash: "" });
  });

  it("does not let the error page undo a logout", async () => {
    const client = clientOf(site);
    await client.get("/test/act?do=login");
    await site.passTime(2 * 3_600_000);
    expect(await client.page("/test/act?do=logout,missing")).toMatchObject({ user: "nobody" });
    expect(client.cookies()).toEqual({});
  });

  it("shows no error page a login that could not be saved", async () => {
    const page = await clientOf(site).page("/test/act?do=login,overflow");
    expect(page.status).toBe(500);
    expect(page.user).not.toBe("ada");
  });

  it.each(["handler", "function", "page", "isr-page"])(
    "shows nobody's session to a cached %s",
    async (kind) => {
      const client = clientOf(site);
      await client.get("/test/act?do=login");
      const page = await client.page(`/test/kept-${kind}?${crypto.randomUUID()}`);
      expect(page).toMatchObject({ status: 200, user: "nobody" });
    },
  );

  if (!site.isDev) {
    it("leaves static files and prerendered pages alone", async () => {
      const client = clientOf(site);
      await client.get("/test/act?do=login");
      await site.passTime(2 * 3_600_000);
      const html = await (await client.get("/test/prerendered")).text();
      expect(html).toContain('id="user">nobody');
      const { headers } = await client.get(/\/_nuxt\/[\w-]+\.js/.exec(html)[0]);
      expect(headers.get("cache-control")).toContain("public");
      expect(headers.getSetCookie()).toEqual([]);
    });
  }
}
