import type { APIRoute } from "astro";
import { wait } from "../../../steps";

export const POST: APIRoute = async ({ locals, url }) => {
  await wait(url);
  locals.session.update("count", (count = 0) => count + 1);
  return new Response("ok");
};
