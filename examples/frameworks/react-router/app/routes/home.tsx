import { Form, Link, redirect } from "react-router";
import { getSession } from "../sessions.server";
import type { Route } from "./+types/home";

export async function loader({ context }: Route.LoaderArgs) {
  const session = await getSession(context);
  return { user: session.userId, count: session.get("count") ?? 0, notice: session.take("notice") };
}

export async function action({ request, context }: Route.ActionArgs) {
  const session = await getSession(context);
  const name = (await request.formData()).get("name");
  if (!name) return session.update("count", (count = 0) => count + 1);

  // A real app checks a password here.
  session.login(String(name));
  session.flash("notice", `Welcome, ${name}`);
  throw redirect("/account");
}

export default function Home({ loaderData: { user, count, notice } }: Route.ComponentProps) {
  return (
    <main>
      {notice && <p id="flash">{notice}</p>}
      <p>
        You are <b id="user">{user ?? "nobody"}</b>, and the count is <b id="count">{count}</b>.
      </p>
      <Form method="post">
        <button type="submit">Add one</button>
      </Form>
      <Form method="post">
        <label>
          Name <input name="name" required />
        </label>
        <button type="submit">Sign in</button>
      </Form>
      {user && <Link to="/account">Your account</Link>}
    </main>
  );
}
