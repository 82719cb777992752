import { readFile } from "node:fs/promises";
import { accountRoutes } from "./accounts.js";
import { posts, save, users } from "./database.js";
import { readForm, redirect, render } from "./http.js";
import * as pages from "./pages.js";
import { forUsers, sessions } from "./sessions.js";

async function home(request) {
  const session = await sessions.get(request);
  session.update("visits", (visits = 0) => visits + 1);
  return render(request, pages.home(posts, session));
}

// `update` is replayed if another request saved first, so parallel increments all count.
async function increment(request) {
  const session = await sessions.get(request);
  session.update("count", (count = 0) => count + 1);
  return new Response(null, { status: 204 });
}

async function count(request) {
  const session = await sessions.get(request);
  // Writing makes sure that there is a session. Otherwise each increment would start its own.
  if (session.isNew) session.set("count", 0);
  return Response.json(session.get("count") ?? 0);
}

async function publish(request, { session, user }) {
  const { title, text } = await readForm(request, ["title", "text"]);
  if (!title.trim() || !text.trim() || title.length > 100) {
    const error = "A post needs some text, and a title of at most 100 characters.";
    return render(request, pages.write({ title, text, error }), { status: 400 });
  }
  posts.unshift({ title, text, author: user.name, date: Date.now() });
  save();
  session.flash("notice", `“${title}” is published.`);
  return redirect("/");
}

async function admin(request) {
  const withDevices = async (user) => ({ ...user, devices: await sessions.list(user.id) });
  return render(request, pages.admin(await Promise.all(users.map(withDevices))));
}

const file = (name, type) => async () =>
  new Response(await readFile(new URL(`public/${name}`, import.meta.url)), {
    headers: { "content-type": `${type}; charset=utf-8` },
  });

const routes = {
  "GET /": home,
  "GET /count": count,
  "POST /count": increment,
  "GET /write": forUsers((request) => render(request, pages.write())),
  "POST /write": forUsers(publish),
  // An admin who signed in longer ago than this is asked for the password again.
  "GET /admin": forUsers(admin, { scopes: ["admin"], authenticatedWithin: "5m" }),
  ...accountRoutes,
  "GET /style.css": file("style.css", "text/css"),
  "GET /race.js": file("race.js", "text/javascript"),
};

// `wrapHandler` refuses writes from other sites, and saves the session when the handler returns.
export const app = sessions.wrapHandler(async (request, req) => {
  const method = request.method === "HEAD" ? "GET" : request.method;
  const route = routes[`${method} ${new URL(request.url).pathname}`];
  const response = route
    ? await route(request, req.socket.remoteAddress)
    : new Response("There is no such page.", { status: 404 });

  // Guards refuse in plain text. A browser is shown the same words in a page.
  const { status, headers } = response;
  const isBare = status >= 400 && headers.get("content-type").startsWith("text/plain");
  return isBare && request.headers.get("accept")?.includes("text/html")
    ? render(request, pages.problem(status, await response.text()), { status })
    : response;
});
