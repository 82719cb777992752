import { createTestClient } from "handstamp/testing";
import { expect, it } from "vitest";

// Tests for apps with the overlay in overlays/steps, which need no browser. They add these routes:
//
//   /test/act?do=STEPS  Takes the steps, and answers `{ user, count }`. Besides those of the overlay
//                       it knows `cookie` (sets own=yes), `missing` (a 404) and `redirect` (to /).
//   /test/outer?do=STEPS&inner=STEPS  Takes its steps, fetches /test/act in process with the inner
//                       ones, and answers `{ status, user, count }`. With `&anonymous`, the fetch
//                       leaves the visitor's cookies out.

/** A client with a cookie jar, which follows no redirect. */
export function clientOf({ url }) {
  const { fetch: send, cookies } = createTestClient(
    (request) => fetch(request, { redirect: "manual" }),
    {
      baseUrl: url,
    },
  );
  const get = (path, headers = {}) => send(path, { headers, redirect: "manual" });
  const json = async (path) => (await get(path)).json();
  return {
    get,
    json,
    cookies,
    state: () => json("/test/act"),
    /** The status of a page, and the texts of its #user and #flash. */
    async page(path) {
      const response = await get(path, { accept: "text/html", "user-agent": "Mozilla/5.0" });
      const html = await response.text();
      const textOf = (id) => new RegExp(`id="${id}"[^>]*>([^<]*)`).exec(html)?.[1].trim() ?? "";
      return { status: response.status, user: textOf("user"), flash: textOf("flash") };
    },
  };
}

/** The ways in which a route at `path` can end. */
export function describeEndings(site, path = "/test/act") {
  it.each([
    ["missing", 404, "ada"],
    ["redirect", 303, "ada"],
    ["throw", 500, "nobody"],
    ["overflow,redirect", 500, "nobody"],
  ])(
    `answers a login and \`%s\` at ${path} with %i, and then knows %s`,
    async (end, status, user) => {
      const client = clientOf(site);
      expect((await client.get(`${path}?do=login,${end}`)).status).toBe(status);
      expect(await client.state()).toEqual({ user, count: 0 });
    },
  );

  it(`sends the app's cookie beside the session's, from ${path}`, async () => {
    const client = clientOf(site);
    await client.get(`${path}?do=cookie,login,redirect`);
    expect(Object.keys(client.cookies()).sort()).toEqual(["__Host-session", "own"]);
  });

  it(`carries out a logout at ${path} that is followed by an error`, async () => {
    const client = clientOf(site);
    await client.get("/test/act?do=login");
    expect((await client.get(`${path}?do=logout,throw`)).status).toBe(500);
    expect(client.cookies()).toEqual({});
  });
}

export function describeSubRequests(site) {
  it("shows a sub-request the login that has just been made, and sends one cookie", async () => {
    const client = clientOf(site);
    const response = await client.get("/test/outer?do=login,add&inner=add");
    expect(await response.json()).toEqual({ status: 200, user: "ada", count: 2 });
    expect(response.headers.getSetCookie()).toHaveLength(1);
    expect(await client.state()).toEqual({ user: "ada", count: 2 });
  });

  it("drops the changes of a sub-request that fails, though the page answers 200", async () => {
    const client = clientOf(site);
    await client.get("/test/act?do=login");
    expect(await client.json("/test/outer?inner=add,throw")).toEqual({ status: 500 });
    expect(await client.state()).toEqual({ user: "ada", count: 0 });
  });

  it("keeps a login beside a sub-request that fails having changed nothing", async () => {
    const client = clientOf(site);
    expect(await client.json("/test/outer?do=login&inner=throw")).toEqual({ status: 500 });
    expect(await client.state()).toEqual({ user: "ada", count: 0 });
  });

  it("keeps a sub-request without cookies apart from the visitor's session", async () => {
    const client = clientOf(site);
    for (const path of ["/test/outer?do=login&", "/test/outer?"]) {
      const inner = await client.json(`${path}inner=add&anonymous`);
      expect(inner).toEqual({ status: 200, user: "nobody", count: 1 });
      expect(await client.state()).toEqual({ user: "ada", count: 0 });
    }
  });
}

/** For an app whose `autoload` leaves out /test/lazy, which calls `loadSession` if given `?load`. */
export function describeAutoload(site) {
  it("loads the session only on request where `autoload` leaves a path out", async () => {
    const client = clientOf(site);
    await client.get("/test/act?do=login");
    const unloaded = await client.get("/test/lazy");
    expect(await unloaded.text()).toBe("SESSION_NOT_LOADED");
    expect(unloaded.headers.get("vary") ?? "").not.toMatch(/cookie/i);
    expect(await (await client.get("/test/lazy?load")).text()).toBe("ada");
  });
}

/** Makes a dev server find its secret in .env alone, as a developer's does. */
export const withDotEnv = (command) =>
  `echo "SESSION_SECRET='$SESSION_SECRET'" > .env && unset SESSION_SECRET && ${command}`;
