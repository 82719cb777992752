import { getSession, route } from "@/lib/sessions";

export const GET = async () => new Response((await getSession())?.peekFlash("notice"));

export const POST = route((_request, { session }) => {
  session.flash("notice", "News");
  return new Response();
});
