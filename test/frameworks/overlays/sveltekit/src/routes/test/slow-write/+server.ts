import { wait } from "../steps";
import type { RequestHandler } from "./$types";

export const POST: RequestHandler = async ({ locals, url }) => {
  await wait(url);
  locals.session.update("count", (count = 0) => count + 1);
  return new Response("ok");
};
