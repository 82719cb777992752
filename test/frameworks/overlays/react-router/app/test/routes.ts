import { route } from "@react-router/dev/routes";

export const testRoutes = [
  ...["slow", "stream", "fail"].map((name) => route(`test/${name}`, `test/${name}.tsx`)),
  route("test/:name", "test/resources.ts"),
];
