import { describe, expect, it } from "vitest";
import { BACKENDS, COOKIE, createApp, destroy, HOUR, increment } from "../app.fixture.ts";

const BROWSER = { "sec-fetch-site": "same-origin" };
const login = (session) => session.login("ada");
const userId = (session) => session.userId;
const sent = ({ cookies, headers }) =>
  [cookies.length > 0 && "cookie", headers.has("session-token") && "header"].filter(Boolean);

describe.each(BACKENDS)("transports (%s)", (_name, options) => {
  it("header: answers in Session-Token, and with an empty one at the end", async () => {
    const { send } = createApp({ ...options, transport: "header" });
    const first = await send("", login);
    const token = first.headers.get("session-token");
    expect([first.cookies, first.headers.get("cache-control")]).toEqual([[], "private, no-store"]);

    const read = await send("", userId, { authorization: `bearer  ${token}` });
    expect([read.value, sent(read), read.headers.get("vary")]).toEqual([
      "ada",
      [],
      "Authorization",
    ]);
    expect((await send(`${COOKIE}=${token}`, userId)).value).toBeUndefined();
    expect((await send("", userId, { authorization: `Basic ${token}` })).value).toBeUndefined();

    const last = await send("", destroy, { authorization: `Bearer ${token}` });
    expect(last.headers.get("session-token")).toBe("");
  });

  it("cookie: does not look at Authorization", async () => {
    const app = createApp(options);
    const browser = app.browser();
    await browser.visit(login);
    const { value } = await app.send("", userId, { authorization: `Bearer ${browser.token()}` });
    expect(value).toBeUndefined();
  });

  it.each([
    ["a browser", BROWSER, ["cookie"]],
    [
      "a browser with someone else's bearer token",
      { ...BROWSER, authorization: "Bearer eyJ.e30.x" },
      ["cookie"],
    ],
    [
      "a client that asks by an empty bearer token",
      { ...BROWSER, authorization: "Bearer" },
      ["header"],
    ],
    ["an unknown client", {}, ["cookie", "header"]],
  ])("both: gives %s its first token the way it can use", async (_who, headers, ways) => {
    expect(
      sent(await createApp({ ...options, transport: "both" }).send("", login, headers)),
    ).toEqual(ways);
  });

  it("both: answers the way it was asked, so no script sees a cookie's token", async () => {
    const { send, wait } = createApp({ ...options, transport: "both" });
    const token = (await send("", login)).headers.get("session-token");
    const [cookie, bearer] = [`${COOKIE}=${token}`, { authorization: `Bearer ${token}` }];
    wait(HOUR);

    expect(sent(await send(cookie, increment))).toEqual(["cookie"]);
    expect(sent(await send("", increment, bearer))).toEqual(["header"]);
    expect(sent(await send(cookie, increment, bearer))).toEqual(["cookie", "header"]);
    const probe = await send(cookie, userId, { authorization: "Bearer t1.made-up" });
    expect([probe.value, sent(probe), probe.headers.get("vary")]).toEqual([
      undefined,
      [],
      "Cookie, Authorization",
    ]);
  });

  it.each([
    ["X-Session", "X-Session", null],
    [undefined, null, "private, no-store"],
  ])("custom: carries the token, with vary: %s", async (vary, varyHeader, cacheControl) => {
    const transport = {
      read: (request) => request.headers.get("x-session"),
      write: (headers, token, maxAge) => headers.set("x-session", `${token} ${maxAge}`),
      clear: (headers) => headers.set("x-session", "ended"),
      vary,
    };
    const { send, sessions } = createApp({ ...options, transport, absoluteTimeout: "1d" });
    const [token, maxAge] = (await send("", login)).headers.get("x-session").split(" ");
    expect([maxAge, sessions.transport.kind]).toEqual(["86400", "custom"]);

    const { value, headers } = await send("", userId, { "x-session": token });
    expect([value, headers.get("vary"), headers.get("cache-control")]).toEqual([
      "ada",
      varyHeader,
      cacheControl,
    ]);
    expect((await send("", destroy, { "x-session": token })).headers.get("x-session")).toBe(
      "ended",
    );
  });
});
