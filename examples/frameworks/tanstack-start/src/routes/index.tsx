import { createFileRoute, Link } from "@tanstack/react-router";
import { Form } from "../form";
import { addOne, readSession, signIn } from "../functions";

export const Route = createFileRoute("/")({ loader: () => readSession(), component: Home });

function Home() {
  const { user, count, notice } = Route.useLoaderData();
  return (
    <main>
      {notice && <p id="flash">{notice}</p>}
      <p>
        You are <b id="user">{user ?? "nobody"}</b>, and the count is <b id="count">{count}</b>.
      </p>
      <Form action={addOne}>
        <button type="submit">Add one</button>
      </Form>
      <Form action={signIn}>
        <label>
          Name <input name="name" required />
        </label>
        <button type="submit">Sign in</button>
      </Form>
      {user && <Link to="/account">Your account</Link>}
    </main>
  );
}
