import { data } from "react-router";
import { getSession } from "../sessions.server";
import type { Route } from "./+types/resources";
import { wait } from "./support";

export async function loader({ params, context }: Route.LoaderArgs) {
  if (params.name === "cached") {
    return new Response("", { headers: { "cache-control": "no-store, no-transform" } });
  }
  (await getSession(context)).login(params.name);
  if (params.name === "missing") throw data("", { status: 404 });
  throw new Error("This route fails on purpose.");
}

export async function action({ params, request, context }: Route.ActionArgs) {
  if (params.name === "clock") {
    Object.assign(globalThis, { clockAhead: new URL(request.url).searchParams.get("ahead") });
  } else {
    const session = await getSession(context);
    await wait(request);
    session.update("count", (count = 0) => count + 1);
  }
  return new Response("");
}
