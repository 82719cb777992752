import { html } from "./html.js";

export const layout = ({ title, body }, { user, notice }) => html`<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<title>${title} · Inkpad</title>
<link rel="icon" href="data:,">
<link rel="stylesheet" href="/style.css">
<header>
  <a class="brand" href="/">Inkpad</a>
  <nav>${user ? userLinks(user) : guestLinks}</nav>
</header>
<main>
  ${notice && html`<p class="notice" role="status">${notice}</p>`}
  ${body}
</main>
<footer>An example of Handstamp. Its source is in <code>examples/blog</code>.</footer>
</html>`;

const guestLinks = html`<a href="/login">Sign in</a> <a class="button" href="/register">Register</a>`;

const userLinks = ({ name, scopes }) => html`
  <a href="/write">Write</a>
  ${scopes.includes("admin") && html`<a href="/admin">Admin</a>`}
  <a href="/account" title="Your account">${name}</a>
  <form method="post" action="/logout"><button class="quiet">Sign out</button></form>`;

export const home = (posts, session) => ({
  title: "Posts",
  body: html`<div class="columns">
    <section>
      <h1>Latest posts</h1>
      ${posts.length > 0 ? posts.map(post) : noPosts}
    </section>
    <aside class="card">
      <h2>Your session</h2>
      <dl>
        <dt>Visits</dt><dd id="visits">${session.get("visits")}</dd>
        <dt>Time left</dt><dd id="time-left">${timeUntil(session.expiresAt)}</dd>
      </dl>
      <h2>No lost writes</h2>
      <p class="muted">Each request adds one to the same number in your session.</p>
      <button id="race">Send 50 at once</button>
      <p id="result" aria-live="polite"></p>
      <script type="module" src="/race.js"></script>
    </aside>
  </div>`,
});

const noPosts = html`<p class="card">Nothing here yet. <a href="/write">Write the first post.</a></p>`;

const post = ({ title, text, author, date }) => html`<article class="card">
  <h2>${title}</h2>
  <p class="muted">${author} · ${dateOf(date)}</p>
  <p class="text">${text}</p>
</article>`;

export const write = ({ title, text, error } = {}) => ({
  title: "Write",
  body: html`<form class="card" method="post" action="/write">
    <h1>Write a post</h1>
    ${warning(error)}
    <label>Title <input name="title" value="${title}" maxlength="100" required></label>
    <label>Text <textarea name="text" rows="9" maxlength="20000" required>${text}</textarea></label>
    <button>Publish</button>
  </form>`,
});

export const register = ({ name, next, error }) => ({
  title: "Register",
  body: html`<form class="card narrow" method="post" action="${withNext("/register", next)}">
    <h1>Register</h1>
    <p class="muted">The first account becomes the admin.</p>
    ${warning(error)} ${nameField(name)} ${newPasswordField("Password")}
    <button>Create account</button>
  </form>`,
});

export const login = ({ name, remember, next, error }) => ({
  title: "Sign in",
  body: html`<form class="card narrow" method="post" action="${withNext("/login", next)}">
    <h1>Sign in</h1>
    ${warning(error)} ${nameField(name)} ${passwordField("Password", "password")}
    <label class="check"><input type="checkbox" name="remember" ${remember && "checked"}> Remember me</label>
    <button>Sign in</button>
    <p class="muted">New here? <a href="${withNext("/register", next)}">Create an account.</a></p>
  </form>`,
});

// With no `action`, the form posts to this page's own address, which says why the user is here.
export const confirm = ({ user, error }) => ({
  title: "Confirm your password",
  body: html`<form class="card narrow" method="post">
    <h1>Confirm your password</h1>
    <input type="hidden" name="name" value="${user.name}">
    ${warning(error)} ${passwordField("Password", "password")}
    <button>Confirm</button>
  </form>`,
});

export const account = ({ devices, currentId, error }) => ({
  title: "Your account",
  body: html`<h1>Your account</h1>
  <div class="columns">
    <section class="card">
      <h2>Signed-in devices</h2>
      <ul>${devices.map((each) => device(each, each.id === currentId))}</ul>
    </section>
    <form class="card" method="post" action="/account/password">
      <h2>Password</h2>
      <p class="muted">Changing it signs out your other devices.</p>
      ${warning(error)} ${passwordField("Current password", "current")}
      ${newPasswordField("New password")}
      <button>Change password</button>
    </form>
  </div>`,
});

const device = ({ id, userAgent = "Unknown device", createdAt }, isCurrent) => html`<li>
  <div title="${userAgent}">
    <strong>${nameOfDevice(userAgent)}</strong>
    <p class="muted">Since ${dateOf(createdAt)}</p>
  </div>
  ${isCurrent ? html`<span class="tag">This device</span>` : revokeButton(id)}
</li>`;

const revokeButton = (id) => html`<form method="post" action="/account/revoke">
  <button class="quiet" name="id" value="${id}">Revoke</button>
</form>`;

export const admin = (users) => ({
  title: "Admin",
  body: html`<h1>Admin</h1>
  <section class="card"><h2>Users</h2><ul>${users.map(member)}</ul></section>`,
});

const member = ({ name, scopes, devices }) => html`<li>
  <div><strong>${name}</strong><p class="muted">Signed-in devices: ${devices.length}</p></div>
  ${scopes.map((scope) => html`<span class="tag">${scope}</span>`)}
</li>`;

export const problem = (status, message) => ({
  title: message,
  body: html`<section class="card narrow">
    <h1>${status}</h1><p>${message}</p><a href="/">Back to the posts</a>
  </section>`,
});

const warning = (error) => error && html`<p class="error" role="alert">${error}</p>`;

const nameField = (name) => html`<label>Name
  <input name="name" value="${name}" autocomplete="username" autocapitalize="none" required></label>`;

const passwordField = (label, name) => html`<label>${label}
  <input type="password" name="${name}" autocomplete="current-password" required></label>`;

const newPasswordField = (label) => html`<label>${label}
  <input type="password" name="password" autocomplete="new-password" minlength="8" required></label>`;

const withNext = (path, next) => (next === "/" ? path : `${path}?${new URLSearchParams({ next })}`);

const dateOf = (time) =>
  new Date(time).toLocaleString("en", { dateStyle: "medium", timeStyle: "short" });

function timeUntil(date) {
  const minutes = Math.round((date - Date.now()) / 60_000);
  return `${Math.floor(minutes / 1440)} d ${Math.floor(minutes / 60) % 24} h ${minutes % 60} min`;
}

function nameOfDevice(userAgent) {
  const firstOf = (names) => names.find((name) => userAgent.includes(name));
  const browser = firstOf(["Firefox", "Edg", "Chrome", "Safari"])?.replace("Edg", "Edge");
  const system = firstOf(["Android", "iPhone", "iPad", "Mac", "Windows", "Linux"]);
  return browser && system ? `${browser} on ${system}` : userAgent;
}
