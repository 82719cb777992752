import { createServer } from "node:http";
import * as h3 from "h3";
import * as h3v2 from "h3v2/node";
import { sessionMiddleware } from "handstamp/node";
import { describe, expect, it } from "vitest";
import { cookieIn, createSite, listen, muted } from "./site.ts";

function version1(middleware) {
  const app = h3.createApp().use(h3.fromNodeMiddleware(middleware));
  const route = h3.eventHandler((event) => {
    event.node.req.session.login("ada");
    return event.path === "/redirect" ? h3.sendRedirect(event, "/") : "Welcome";
  });
  return h3.toNodeListener(app.use(route));
}

function version2(middleware) {
  const app = new h3v2.H3().use(h3v2.fromNodeHandler(middleware)).all("/**", (event) => {
    event.runtime.node.req.session.login("ada");
    return event.url.pathname === "/redirect" ? h3v2.redirect("/") : "Welcome";
  });
  return h3v2.toNodeHandler(app);
}

describe.each([
  ["h3 1", version1],
  ["h3 2", version2],
])("the Node middleware under %s", (_name, createListener) => {
  it.each(["/", "/redirect"])("saves %s, and answers 500 when it cannot", async (path) => {
    const log = muted("error");
    const { sessions, failing, read } = createSite();
    const port = await listen(createServer(createListener(sessionMiddleware(sessions))));
    const send = () => fetch(`http://127.0.0.1:${port}${path}`, { redirect: "manual" });
    expect(await read(cookieIn((await send()).headers.getSetCookie()))).toEqual({ userId: "ada" });

    failing.add("put");
    const response = await send();
    expect([response.status, await response.text()]).toEqual([500, "Internal Server Error\n"]);
    expect(["location", "set-cookie"].filter((name) => response.headers.has(name))).toEqual([]);
    expect(log.mock.calls.map(([error]) => error.code)).toEqual(["STORE_UNAVAILABLE"]);
  });
});
