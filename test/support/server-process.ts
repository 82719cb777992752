import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import { chownSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { createServer } from "node:net";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { fileURLToPath } from "node:url";

/** PostgreSQL refuses to run as root, and no server of the system's needs to. */
const account =
  process.getuid?.() === 0
    ? {
        uid: Number(execFileSync("id", ["-u", "nobody"])),
        gid: Number(execFileSync("id", ["-g", "nobody"])),
      }
    : {};

const REPOSITORY = fileURLToPath(new URL("../..", import.meta.url));

const running = new Set();
process.on("exit", () => {
  for (const child of running) signalAll(child, "SIGKILL");
});

export async function freePort() {
  const server = createServer().listen(0, "127.0.0.1");
  await once(server, "listening");
  const { port } = server.address();
  await once(server.close(), "close");
  return port;
}

export function serverFolder() {
  const folder = mkdtempSync(join(tmpdir(), "handstamp-"));
  if (account.uid) chownSync(folder, account.uid, account.gid);
  return folder;
}

/** Writes a file that the server may rewrite. */
export function writeServerFile(folder, name, lines) {
  writeFileSync(join(folder, name), `${lines.join("\n")}\n`);
  if (account.uid) chownSync(join(folder, name), account.uid, account.gid);
}

/** Runs a program that prepares a server's folder. */
export async function prepare(program, args, folder) {
  const { child, output } = launch(program, args, folder);
  const [code] = await once(child, "close");
  if (code !== 0) throw new Error(`${program} failed:\n${output()}`);
}

/**
 * Starts a server, and waits until it prints `ready`. `argsFor` gets the port to listen on, and
 * `quit` is the signal that stops the server quickly.
 */
export async function startServer({ program, argsFor, ready, quit = "SIGKILL", ...rest }) {
  const { folder = serverFolder() } = rest;
  let port = 0;
  let child = null;

  async function start() {
    const launched = launch(program, await argsFor(port), folder);
    child = launched.child;
    while (!ready.test(launched.output())) {
      if (!running.has(child)) throw new Error(`${program} did not start:\n${launched.output()}`);
      await sleep(20);
    }
  }

  async function end(send) {
    if (!running.has(child)) return;
    const closed = once(child, "close");
    send();
    await closed;
  }

  // Another test may take the port before the server does.
  for (let attempt = 1; ; attempt++) {
    try {
      port = await freePort();
      await start();
      break;
    } catch (error) {
      if (attempt === 3) throw error;
    }
  }

  return {
    port,
    /** Ends it as a crash would. Its folder stays, for `restart`. */
    kill: () => end(() => signalAll(child, "SIGKILL")),
    restart: start,
    /** Makes it hang, with its connections open, until `resume`. */
    pause: () => signalAll(child, "SIGSTOP"),
    resume: () => signalAll(child, "SIGCONT"),
    async stop() {
      await end(() => {
        signalAll(child, "SIGCONT");
        child.kill(quit);
      });
      rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
    },
  };
}

function launch(program, args, cwd) {
  const env = { PATH: process.env.PATH, LC_ALL: "C" };
  // Another account may have no right to read the programs that are inside this repository.
  const user = program.startsWith(REPOSITORY) ? {} : account;
  const child = spawn(program, args, { ...user, cwd, env, stdio: ["ignore", "pipe", "pipe"] });
  running.add(child);
  child.on("close", () => running.delete(child));

  let output = "";
  const note = (text) => {
    output = (output + text).slice(-16_000);
  };
  child.on("error", note);
  for (const stream of [child.stdout, child.stderr]) stream.on("data", note);
  return { child, output: () => output };
}

/** Signals a server and its own children: PostgreSQL has one for each connection. */
function signalAll(child, signal) {
  child.kill("SIGSTOP");
  const children = execFileSync("ps", ["-A", "-o", "pid=,ppid="], { encoding: "utf8" })
    .split("\n")
    .map((line) => line.trim().split(/\s+/).map(Number))
    .filter(([, parent]) => parent === child.pid);
  for (const [pid] of children) {
    try {
      process.kill(pid, signal);
    } catch {
      // It has ended meanwhile.
    }
  }
  child.kill(signal);
}
