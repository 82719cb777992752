import { getSession } from "../sessions.server";
import type { Route } from "./+types/count";

export async function action({ context }: Route.ActionArgs) {
  const session = await getSession(context);
  session.update("count", (count = 0) => count + 1);
  return Response.json({ count: session.get("count") });
}
