import { defineAction } from "astro:actions";
import { z } from "astro/zod";

export const server = {
  // A real app checks a password here.
  signIn: defineAction({
    accept: "form",
    input: z.object({ name: z.string().min(1) }),
    handler({ name }, { locals: { session } }) {
      session.login(name);
      session.flash("notice", `Welcome, ${name}`);
    },
  }),

  addOne: defineAction({
    accept: "form",
    handler: (_form, { locals }) => locals.session.update("count", (count = 0) => count + 1),
  }),

  signOut: defineAction({
    accept: "form",
    handler: (_form, { locals }) => locals.session.destroy(),
  }),
};
