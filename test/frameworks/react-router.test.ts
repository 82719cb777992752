import { describeFramework } from "./harness.ts";
import { describeThrownAnswers } from "./thrown-answers.ts";

const common = {
  example: "react-router",
  sessionsFile: "app/sessions.server.ts",
  async prepare({ edit, run }) {
    // A stream is given up after five seconds, which a busy machine may need.
    await run("rm -f app/entry.* && react-router reveal entry.server");
    edit("app/entry.server.tsx", /streamTimeout = \w+/, "streamTimeout = 120_000");
    edit("app/root.tsx", "<Outlet />", "<Outlet /><Hydrated />");
    edit("app/root.tsx", /^/, 'import { Hydrated } from "./test/hydrated";\n');
    edit("app/routes.ts", "export default [", "$&...testRoutes,");
    // The route that docs/device-binding.md asks for.
    edit("app/routes.ts", "export default [", '$&route("handstamp/device/*", "routes/device.ts"),');
    await run(
      "echo 'export const action = () => new Response(null, { status: 404 });' > app/routes/device.ts",
    );
    edit("app/routes.ts", /^/, 'import { testRoutes } from "./test/routes";\n');
  },
  build: "react-router build",
  hasLinks: true,
  more: describeThrownAnswers,
};

describeFramework("React Router", {
  ...common,
  typecheck: "react-router typegen && tsc",
  production: "NODE_ENV=production react-router-serve build/server/index.js",
  dev: "react-router dev --host $HOST --port $PORT",
});

describeFramework("React Router on workerd, with Durable Objects", {
  ...common,
  overlays: ["react-router", "react-router-workers"],
  production:
    'echo "SESSION_SECRET=$SESSION_SECRET" > build/server/.dev.vars && vite preview --host $HOST --port $PORT',
  setups: [["production", "stored"]],
});
