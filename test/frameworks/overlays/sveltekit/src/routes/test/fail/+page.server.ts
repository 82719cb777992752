import type { Actions } from "./$types";

export const actions: Actions = {
  default({ locals }) {
    locals.session.update("count", (count = 0) => count + 100);
    throw new Error("The test fails here on purpose.");
  },
};
