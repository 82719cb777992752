import { createMiddleware } from "@tanstack/react-start";
import { withSession } from "./sessions.server";

export const sessionMiddleware = createMiddleware({ type: "function" }).server(({ next }) =>
  withSession((session) => next({ context: { session } })),
);
