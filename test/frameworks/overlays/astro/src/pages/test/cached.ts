import type { APIRoute } from "astro";

export const GET: APIRoute = ({ locals }) =>
  new Response(locals.session.userId, { headers: { "cache-control": "no-store, no-transform" } });
