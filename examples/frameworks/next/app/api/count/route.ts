import { route } from "@/lib/sessions";

export const POST = route((_request, { session }) => {
  session.update("count", (count = 0) => count + 1);
  return Response.json({ count: session.get("count") });
});
