import { createRequestHandler } from "react-router";

export { SessionObject } from "handstamp/cloudflare";

const build = () => import("virtual:react-router/server-build");
const handle = createRequestHandler(build, import.meta.env.MODE);

export default { fetch: (request: Request) => handle(request) };
