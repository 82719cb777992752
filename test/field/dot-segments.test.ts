import { once } from "node:events";
import { createServer, request } from "node:http";
import { getRequestListener } from "@hono/node-server";
import express from "express";
import { sessionMiddleware as honoSessions } from "handstamp/hono";
import { sessionMiddleware, toNodeHandler } from "handstamp/node";
import { Hono } from "hono";
import { describe, expect, it, vi } from "vitest";
import { createSite, listen } from "./site.ts";

// Each app routes by the path as it reads it. `admin` must not run for a request from another site.
const APPS = {
  Express: (sessions, admin) =>
    express()
      .use(sessionMiddleware(sessions))
      .use("/admin", (_req, res) => res.json(admin()))
      .use("/hook", (_req, res) => res.end()),

  "toNodeHandler behind a router": (sessions, admin) => {
    const mount = (work) => toNodeHandler(sessions.wrapHandler(() => new Response(work())));
    const [inAdmin, elsewhere] = [mount(admin), mount(() => "")];
    return (req, res) => (req.url.startsWith("/admin") ? inAdmin : elsewhere)(req, res);
  },

  Hono: (sessions, admin) => {
    const app = new Hono().use(honoSessions(sessions)).all("/admin/*", (c) => c.json(admin()));
    return getRequestListener(app.all("/hook", (c) => c.text("")).fetch);
  },
};

describe.each(Object.entries(APPS))("`csrf.exempt` in %s", (_name, createApp) => {
  it.each([
    "/admin/../hook",
    "/admin/%2E%2e/hook",
    "/admin/x\\..\\..\\hook",
    "http://a/admin/../hook",
  ])("does not open /admin to %s", async (path) => {
    const admin = vi.fn();
    const { sessions } = createSite({ csrf: { exempt: "/hook" } });
    const port = await listen(createServer(createApp(sessions, admin)));
    // `fetch` would resolve the dots before it sent them.
    async function post(path, origin) {
      const sent = request({ host: "127.0.0.1", port, path, method: "POST", headers: { origin } });
      return (await once(sent.end(), "response"))[0].resume().statusCode;
    }

    expect(await post("/hook", "https://elsewhere.test")).toBe(200);
    await post(path, "https://elsewhere.test");
    expect(admin).not.toHaveBeenCalled();
    await post("/admin/users", `http://127.0.0.1:${port}`);
    expect(admin).toHaveBeenCalledOnce();
  });
});
