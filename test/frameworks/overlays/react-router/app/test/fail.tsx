import { Form } from "react-router";
import { getSession } from "../sessions.server";
import type { Route } from "./+types/fail";

export async function action({ context }: Route.ActionArgs) {
  (await getSession(context)).update("count", (count = 0) => count + 100);
  throw new Error("This action fails on purpose.");
}

export default function Fail() {
  return (
    <Form method="post">
      <button type="submit">Fail</button>
    </Form>
  );
}
