import { wait } from "../steps";
import type { PageServerLoad } from "./$types";

export const load: PageServerLoad = async ({ locals, url }) => {
  await wait(url);
  return { user: locals.session.userId ?? "nobody" };
};
