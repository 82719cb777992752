import { withSession } from "@/lib/sessions";

export const GET = async () =>
  new Response((await withSession((session) => session.login("grace")).catch(String)) ?? "");
