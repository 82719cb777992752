import type { APIRoute } from "astro";

export const POST: APIRoute = ({ locals: { session } }) => {
  session.update("count", (count = 0) => count + 1);
  return Response.json({ count: session.get("count") });
};
