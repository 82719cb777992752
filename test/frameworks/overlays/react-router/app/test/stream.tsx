import { Suspense } from "react";
import { Await } from "react-router";
import { getSession } from "../sessions.server";
import type { Route } from "./+types/stream";
import { wait } from "./support";

export async function loader({ request, context }: Route.LoaderArgs) {
  const user = async () => (await getSession(context)).userId;
  return { user: await user(), late: wait(request).then(user) };
}

export default function Stream({ loaderData: { user, late } }: Route.ComponentProps) {
  return (
    <main>
      <p id="user">{user}</p>
      <Suspense>
        <Await resolve={late}>{(name) => <p id="late">{name}</p>}</Await>
      </Suspense>
    </main>
  );
}
