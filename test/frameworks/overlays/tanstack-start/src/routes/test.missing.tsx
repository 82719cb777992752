import { createFileRoute, notFound } from "@tanstack/react-router";
import { createServerFn } from "@tanstack/react-start";
import { sessionMiddleware } from "../middleware";

const vanish = createServerFn()
  .middleware([sessionMiddleware])
  .handler(({ context: { session } }) => {
    session.login("missing");
    throw notFound();
  });

export const Route = createFileRoute("/test/missing")({
  loader: () => vanish(),
  notFoundComponent: () => <p>Not found</p>,
});
