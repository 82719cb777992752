import { createFileRoute, Link, redirect } from "@tanstack/react-router";
import { Form } from "../form";
import { readSession, signOut } from "../functions";

export const Route = createFileRoute("/account")({
  async loader() {
    const { user, notice } = await readSession();
    if (!user) throw redirect({ to: "/" });
    return { user, notice };
  },
  component: Account,
});

function Account() {
  const { user, notice } = Route.useLoaderData();
  return (
    <main>
      {notice && <p id="flash">{notice}</p>}
      <h1 id="user">{user}</h1>
      <Form action={signOut}>
        <button type="submit">Sign out</button>
      </Form>
      <Link to="/">Home</Link>
    </main>
  );
}
