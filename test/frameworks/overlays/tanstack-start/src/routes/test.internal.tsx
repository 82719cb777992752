import { createFileRoute } from "@tanstack/react-router";
import { readSession } from "../functions";
import { increment } from "../test-functions";

// Start's way to fetch from itself is to call a server function.
export const Route = createFileRoute("/test/internal")({
  async loader() {
    await Promise.all([increment(), increment()]);
    return (await readSession()).count;
  },
  component: () => <p id="count">{Route.useLoaderData()}</p>,
});
