import type { PageServerLoad } from "./$types";

export const prerender = true;
export const load: PageServerLoad = ({ locals }) => ({ user: locals.session.userId ?? "nobody" });
