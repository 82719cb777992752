import { createSessions } from "handstamp/bun";

const sessions = createSessions({ secret: process.env.SESSION_SECRET, csrf: { exempt: "/hook" } });
const paths = ["/", "/hook", "/admin/*", "/users/:id", "/caf%C3%A9/", "/:team/:a/:b/*"];

Bun.serve({
  hostname: "127.0.0.1",
  routes: sessions.wrapRoutes(
    Object.fromEntries(paths.map((path) => [path, { POST: () => new Response(path) }])),
  ),
});
