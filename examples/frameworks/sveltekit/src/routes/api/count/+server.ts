import type { RequestHandler } from "./$types";

export const POST: RequestHandler = ({ locals: { session } }) => {
  session.update("count", (count = 0) => count + 1);
  return Response.json({ count: session.get("count") });
};
