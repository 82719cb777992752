import { createFileRoute } from "@tanstack/react-router";
import { Form } from "../form";
import { fail } from "../test-functions";

export const Route = createFileRoute("/test/fail")({
  component: () => (
    <Form action={fail}>
      <button type="submit">Fail</button>
    </Form>
  ),
});
