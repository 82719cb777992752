import { error, type RequestEvent, redirect } from "@sveltejs/kit";
import type { Handle } from "@sveltejs/kit/hooks";
import { takeSteps } from "../../../steps";

export { setClock, wait } from "../../../steps";

export function act({ locals, url, cookies }: RequestEvent, address = url) {
  const own = {
    cookie: () => cookies.set("own", "yes", { path: "/" }),
    missing: () => error(404, "Not here"),
    moved: () => redirect(308, "/"),
    redirect: () => redirect(303, "/"),
  };
  return takeSteps(locals.session, address, { own });
}

/** It comes after ours in a `sequence`. */
export const laterHook: Handle = ({ event, resolve }) => {
  if (event.url.pathname !== "/test/hook") return resolve(event);
  act(event);
  return Response.redirect(event.url.origin, 303);
};
