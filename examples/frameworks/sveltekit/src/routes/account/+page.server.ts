import { redirect } from "@sveltejs/kit";
import type { Actions, PageServerLoad } from "./$types";

export const load: PageServerLoad = ({ locals: { session } }) => {
  if (!session.userId) redirect(303, "/");
  return { user: session.userId, notice: session.take("notice") };
};

export const actions: Actions = {
  default({ locals: { session } }) {
    session.destroy();
    redirect(303, "/");
  },
};
