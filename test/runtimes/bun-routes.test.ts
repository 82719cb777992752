import { once } from "node:events";
import { request } from "node:http";
import { text } from "node:stream/consumers";
import { beforeAll, describe, expect, it } from "vitest";
import { at, bun } from "./runtimes.ts";

describe.skipIf(bun.isMissing)("`wrapRoutes` on Bun, with `csrf.exempt` for /hook", () => {
  let host;
  beforeAll(async () => {
    host = await bun.start(at("apps/bun-routes.js"));
    return host.stop;
  });

  /** Not `fetch`, which would resolve the dots before it sent them. */
  async function post(path, origin) {
    const sent = request(host.url, { path, method: "POST", headers: { origin }, agent: false });
    return text((await once(sent.end(), "response"))[0]);
  }

  it.each(["/admin/../hook", "/admin/%2e%2E/hook", "/admin/x\\..\\..\\hook", "/red/../hook/a/b/c"])(
    "runs no other route for another site's %s",
    async (path) => expect(await post(path, "https://elsewhere.test")).toBe("Bad Request\n"),
  );

  it.each([
    ["/", "/"],
    ["/hook?to=../admin", "/hook"],
    ["/admin/", "/admin/*"],
    ["/admin/a//b.c/", "/admin/*"],
    ["/users/ada+1@a.test", "/users/:id"],
    ["/users/%FF%2f..", "/users/:id"],
    ["/users/a|b^[c]", "/users/:id"],
    ["/caf%C3%A9/", "/caf%C3%A9/"],
    ["/red/1/2/3", "/:team/:a/:b/*"],
  ])("leads the site's own %s to %s", async (path, route) => {
    expect(await post(path, host.url)).toBe(route);
  });
});
