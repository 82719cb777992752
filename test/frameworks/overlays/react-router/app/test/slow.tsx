import { getSession } from "../sessions.server";
import type { Route } from "./+types/slow";
import { wait } from "./support";

export async function loader({ request, context }: Route.LoaderArgs) {
  const session = await getSession(context);
  await wait(request);
  return session.userId ?? "nobody";
}

export default function Slow({ loaderData }: Route.ComponentProps) {
  return <p id="user">{loaderData}</p>;
}
