import { execFile } from "node:child_process";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Runs a program to its end and returns what it printed. If it fails, the error has its output. */
export function run(cwd, command, ...args) {
  // Some pnpm workspaces install themselves before each command, which would rebuild their dist/.
  const env = { ...process.env, npm_config_verify_deps_before_run: "false", NO_COLOR: "1" };
  return new Promise((resolve, reject) => {
    execFile(command, args, { cwd, env, maxBuffer: 2 ** 26 }, (error, stdout) =>
      error ? reject(new Error(`${error.message}\n${stdout}`)) : resolve(stdout),
    );
  });
}

/** Runs the pnpm that started the tests, if one did, which spares the start of npx. */
export function pnpm(cwd, ...args) {
  const script = process.env.npm_execpath ?? "";
  return script.endsWith("pnpm.cjs")
    ? run(cwd, process.execPath, script, ...args)
    : run(cwd, "npx", "--yes", "--prefer-offline", "pnpm@10", ...args);
}
