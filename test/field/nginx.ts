import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { onTestFinished } from "vitest";
import { findProgram, isMissing } from "../support/programs.ts";
import { serverFolder, startServer } from "../support/server-process.ts";

const program = findProgram("nginx", ["/usr/sbin"]);

export const hasNoNginx = isMissing(program, "nginx", "apt-get install nginx-light");

/** Puts nginx in front of `upstream` for the length of the test, and returns its port. */
export async function startNginx(upstream, directives = "") {
  const folder = serverFolder();
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"];
  const configFor = (port) => `
    daemon off;
    pid nginx.pid;
    error_log stderr notice;
    events {}
    http {
      access_log off;
      ${temporary.map((name) => `${name}_temp_path ${name};`).join(" ")}
      server {
        listen 127.0.0.1:${port};
        location / { proxy_pass ${upstream}; ${directives} }
      }
    }`;

  const server = await startServer({
    program,
    folder,
    ready: /start worker process/,
    quit: "SIGTERM",
    argsFor(port) {
      writeFileSync(join(folder, "nginx.conf"), configFor(port));
      return ["-p", folder, "-c", "nginx.conf", "-e", "stderr"];
    },
  });
  onTestFinished(server.stop);
  return server.port;
}
