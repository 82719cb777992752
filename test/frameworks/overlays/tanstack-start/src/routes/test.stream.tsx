import { Await, createFileRoute } from "@tanstack/react-router";
import { gateOf, userAfter } from "../test-functions";

export const Route = createFileRoute("/test/stream")({
  async loader({ location }) {
    const user = () => userAfter({ data: null });
    const gate = gateOf(location.href);
    return { user: await user(), late: Promise.resolve(gate && fetch(gate)).then(user) };
  },
  component: Stream,
});

function Stream() {
  const { user, late } = Route.useLoaderData();
  return (
    <main>
      <p id="user">{user}</p>
      <Await promise={late} fallback={<p>Waiting</p>}>
        {(name) => <p id="late">{name}</p>}
      </Await>
    </main>
  );
}
