import { fileURLToPath } from "node:url";
import { bun, deno, node, workerd } from "../runtimes/runtimes.ts";

const durableObjects = { SESSIONS: { className: "SessionObject", useSQLite: true } };

/** `start(variables)` serves apps/app.js on the runtime, over plain HTTP. */
function host(runtime, file) {
  const path = fileURLToPath(new URL(`apps/${file}`, import.meta.url));
  return { ...runtime, start: (variables) => runtime.start(path, variables, { durableObjects }) };
}

export const onNode = host(node, "node.js");
export const onWorkerd = host(workerd, "worker.js");
export const HOSTS = [onNode, onWorkerd, host(deno, "deno.js"), host(bun, "bun.js")];
