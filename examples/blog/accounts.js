import { hashPassword, safeNext, verifyPassword } from "handstamp/auth";
import { save, userById, userByName, users } from "./database.js";
import { readForm, redirect, render } from "./http.js";
import * as pages from "./pages.js";
import { forGuests, forUsers, sessions, throttle } from "./sessions.js";

const REMEMBERED = { remember: true, idleTimeout: "30d", absoluteTimeout: "30d" };
const FOR_NOW = { remember: false, idleTimeout: "2h" };
const PASSWORD_RULE = "A password needs 8 to 200 characters.";
const isGoodPassword = (password) => password.length >= 8 && password.length <= 200;
const nextOf = (request) => safeNext(new URL(request.url).searchParams.get("next"));

async function register(request) {
  const { name, password } = await readForm(request, ["name", "password"]);
  const refuse = (error) =>
    render(request, pages.register({ name, error, next: nextOf(request) }), { status: 400 });
  if (!/^[\w-]{2,20}$/.test(name)) return refuse("A name needs 2 to 20 letters, digits, - or _.");
  if (!isGoodPassword(password)) return refuse(PASSWORD_RULE);

  const hash = await hashPassword(password);
  // No `await` between this check and the push, or two people could get one name.
  if (userByName(name)) return refuse("That name is taken.");
  const user = { id: crypto.randomUUID(), name, hash, scopes: users.length ? [] : ["admin"] };
  users.push(user);
  save();

  const session = await sessions.get(request);
  session.login(user.id, { scopes: user.scopes });
  session.flash("notice", `Welcome, ${user.name}.`);
  return redirect(nextOf(request));
}

// `forGuests` lets a user through only when another guard has sent them to confirm their password.
async function loginForm(request, fields, init) {
  const user = userById((await sessions.get(request)).userId);
  const page = user ? pages.confirm : pages.login;
  return render(request, page({ ...fields, user, next: nextOf(request) }), init);
}

async function login(request, address) {
  const { name, password, remember } = await readForm(request, ["name", "password", "remember"]);
  const refuse = (error, init) => loginForm(request, { name, remember, error }, init);

  const attempt = await throttle.attempt({ account: name, client: address });
  if (attempt.refusal) return refuse(...tooMany(attempt));

  // An unknown name takes as long as a wrong password, and gets the same answer.
  const user = userByName(name);
  const hash = user?.hash;
  if (!(await verifyPassword(password, hash))) {
    return refuse("Wrong name or password.", { status: 400 });
  }
  await attempt.succeed();

  const session = await sessions.get(request);
  if (session.userId === user.id) session.reauthenticate();
  else session.login(user.id, { scopes: user.scopes, ...(remember ? REMEMBERED : FOR_NOW) });

  // A change of password in the meantime could not sign out a session that was not saved yet.
  await session.save();
  if (user.hash !== hash) {
    session.destroy();
    return refuse("Wrong name or password.", { status: 400 });
  }
  session.flash("notice", `Welcome back, ${user.name}.`);
  return redirect(nextOf(request));
}

async function logout(request) {
  const session = await sessions.get(request);
  session.destroy();
  session.flash("notice", "You are signed out.");
  return redirect("/");
}

async function account(request, { session, userId }, error, init) {
  const devices = await sessions.list(userId);
  return render(request, pages.account({ devices, currentId: session.id, error }), init);
}

async function revoke(request, { session, userId }) {
  const { id } = await readForm(request, ["id"]);
  // With `userId`, nobody can end another user's session by sending its id.
  const wasLive = id !== "" && (await sessions.revoke(id, { userId }));
  session.flash("notice", wasLive ? "That device is signed out." : "That device had already left.");
  return redirect("/account");
}

async function changePassword(request, signedIn, address) {
  const { session, user } = signedIn;
  const { current, password } = await readForm(request, ["current", "password"]);
  const refuse = (error, init = { status: 400 }) => account(request, signedIn, error, init);
  if (!isGoodPassword(password)) return refuse(PASSWORD_RULE);

  // By id, so that a stranger's guesses at the name cannot keep its owner from this form.
  const attempt = await throttle.attempt({ account: user.id, client: address });
  if (attempt.refusal) return refuse(...tooMany(attempt));
  const oldHash = user.hash;
  if (!(await verifyPassword(current, oldHash))) return refuse("That is not your password.");
  await attempt.succeed();

  const newHash = await hashPassword(password);
  // Of two changes at once, the slower must not undo the other.
  if (user.hash !== oldHash) return refuse("That is no longer your password.");
  user.hash = newHash;
  save();
  // A copy of this browser's own cookie must stop working too.
  session.regenerate();
  await sessions.revokeAll(user.id, { except: session.id });
  session.flash("notice", "Your password is changed, and your other devices are signed out.");
  return redirect("/account");
}

function tooMany({ retryAfter }) {
  const message = `Too many attempts. Try again in ${Math.ceil(retryAfter / 60)} min.`;
  return [message, { status: 429, headers: { "retry-after": retryAfter } }];
}

export const accountRoutes = {
  "GET /register": forGuests((request) =>
    render(request, pages.register({ next: nextOf(request) })),
  ),
  "POST /register": forGuests(register),
  "GET /login": forGuests((request) => loginForm(request)),
  "POST /login": forGuests(login),
  "POST /logout": logout,
  "GET /account": forUsers((request, signedIn) => account(request, signedIn)),
  "POST /account/revoke": forUsers(revoke),
  "POST /account/password": forUsers(changePassword),
};
