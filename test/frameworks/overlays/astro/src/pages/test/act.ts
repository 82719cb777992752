import type { APIRoute } from "astro";
import { takeSteps } from "../../../steps";

export const GET: APIRoute = ({ locals, url, cache, cookies }) => {
  let answer: Response | undefined;
  const own = {
    cache: () => cache.set({ maxAge: 60 }),
    cookie: () => cookies.set("own", "yes", { path: "/" }),
    missing() {
      answer = new Response(null, { status: 404 });
    },
    redirect() {
      answer = new Response(null, { status: 303, headers: { location: "/" } });
    },
  };
  const shown = takeSteps(locals.session, url, { own });
  return answer ?? Response.json(shown);
};
