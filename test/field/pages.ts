import { csrfToken, requireCsrfToken } from "handstamp/auth";
import { htmlResponse } from "../browser/support.ts";

export const seeOther = (location) => new Response(null, { status: 303, headers: { location } });

/**
 * A small site, whose routes go by the last segment of the path. `/login?user=…`, `/add?item=…` and
 * `/logout` do what they say, and every page then shows the session as JSON.
 */
export function createPages(sessions, moreRoutes = {}) {
  const routes = {
    login: (session, query) => session.login(query.get("user")),
    add: (session, query) => session.update("cart", (cart = []) => [...cart, query.get("item")]),
    logout: (session) => session.destroy(),
    /** A form that posts to `to`. Paths under `/checked/` are behind `requireCsrfToken`. */
    form: (session, query) =>
      htmlResponse(`<form method="post" action="${query.get("to")}">
        <input type="hidden" name="_csrf" value="${csrfToken(session)}"><button>Send</button></form>`),
    ...moreRoutes,
  };

  async function respond(request) {
    const { pathname, searchParams } = new URL(request.url);
    const session = await sessions.get(request);
    const response = await routes[pathname.split("/").at(-1)]?.(session, searchParams, request);
    const shown = { user: session.userId, cart: session.get("cart") };
    return response ?? htmlResponse(JSON.stringify({ ...shown, notice: session.take("notice") }));
  }

  const checked = requireCsrfToken(sessions, respond);
  return sessions.wrapHandler((request) =>
    new URL(request.url).pathname.startsWith("/checked/") ? checked(request) : respond(request),
  );
}

/** The session that `page` shows, after going to `path` if one is given. */
export async function shown(page, path) {
  if (path) await page.goto(path);
  const text = await page.textContent("body");
  return text.startsWith("{") ? JSON.parse(text) : text;
}
