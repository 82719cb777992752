import { route } from "@/lib/sessions";

/** Takes the flash for a browser without JavaScript. */
export const GET = route((_request, { session }) => {
  session.take("notice");
  return new Response(null, { status: 204, headers: { "cache-control": "no-store" } });
});
