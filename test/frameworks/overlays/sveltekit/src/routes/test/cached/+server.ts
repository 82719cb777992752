import type { RequestHandler } from "./$types";

export const GET: RequestHandler = ({ locals, setHeaders }) => {
  setHeaders({ "cache-control": "no-store, no-transform" });
  return new Response(locals.session.userId);
};
