import { createFileRoute } from "@tanstack/react-router";
import { gateOf, userAfter } from "../test-functions";

export const Route = createFileRoute("/test/slow")({
  loader: ({ location }) => userAfter({ data: gateOf(location.href) }),
  component: () => <p id="user">{Route.useLoaderData()}</p>,
});
