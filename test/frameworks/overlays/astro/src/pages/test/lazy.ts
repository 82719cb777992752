import type { APIRoute } from "astro";

export const GET: APIRoute = async ({ locals, url }) => {
  if (url.searchParams.has("load")) await locals.loadSession();
  try {
    return new Response(locals.session.userId);
  } catch (error) {
    return new Response(Object(error).code);
  }
};
