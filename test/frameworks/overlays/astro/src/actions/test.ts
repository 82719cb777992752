import { defineAction } from "astro:actions";

export const fail = defineAction({
  accept: "form",
  handler(_form, { locals }) {
    locals.session.update("count", (count = 0) => count + 100);
    throw new Error("The test fails here on purpose.");
  },
});
