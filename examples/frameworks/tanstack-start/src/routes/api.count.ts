import { createFileRoute } from "@tanstack/react-router";
import { withSession } from "../sessions.server";

export const Route = createFileRoute("/api/count")({
  server: {
    handlers: {
      POST: () =>
        withSession((session) => {
          session.update("count", (count = 0) => count + 1);
          return Response.json({ count: session.get("count") });
        }),
    },
  },
});
