import { mkdtempSync, rmSync } from "node:fs";
import { builtinModules } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { build } from "esbuild";
import { createConnection } from "mysql2/promise";
import { afterAll, describe, expect, it, onTestFinished, vi } from "vitest";
import * as servers from "../support/servers.ts";
import { at, bun, cookieOf, deno, send, workerd } from "./runtimes.ts";

// The stores that need a database, a process or a Worker of their own. Each serves apps/store-app.js.

const PATIENTLY = { timeout: 120_000, interval: 100 };

/** For the CommonJS in a Worker's bundle. workerd's own `require` does not know "process". */
const REQUIRE = `import { createRequire } from "node:module";
const require = (name) => (name === "process" ? process : createRequire("/")(name));`;

const times = (count, work) => Promise.all(Array.from({ length: count }, (_, at) => work(at)));

async function start(runtime, file, variables, config) {
  const { url, stop, output } = await runtime.start(file, variables, config);
  onTestFinished(stop);
  const get = (path, cookie = "") => send(url + path, { headers: { cookie } });
  return {
    output,
    get,
    json: async (...request) => (await get(...request)).json(),
    signIn: async () => cookieOf(await get("/login")),
  };
}

async function expectToConform(app, isLeftOut = (_name) => false) {
  const names = await app.json("/conformance");
  expect(names.length).toBeGreaterThan(40);
  for (const [index, name] of names.entries()) {
    if (!isLeftOut(name))
      expect(await app.json(`/conformance?index=${index}`), name).toBe("passed");
  }
}

function useServer(startServer) {
  let started;
  afterAll(async () => (await started)?.stop());
  return () => (started ??= startServer());
}

const postgres = useServer(servers.startPostgres);
const mariadb = useServer(servers.startMariadb);

describe.skipIf(bun.isMissing)("Bun", () => {
  const file = at("apps/bun-store.js");

  it.skipIf(servers.hasNoPostgres())("passes the store suite with Bun.SQL", async () => {
    await expectToConform(await start(bun, file, { POSTGRES_URL: (await postgres()).url }));
  });

  it.skipIf(servers.hasNoRedis())("uses Redis again after its client has given up", async () => {
    const redis = await servers.startRedis({ persistent: true });
    onTestFinished(redis.stop);
    const [patient, impatient] = await Promise.all(
      ["120s", "1s"].map((STORE_TIMEOUT) =>
        start(bun, file, { REDIS_URL: redis.url, STORE_TIMEOUT }),
      ),
    );
    const cookie = await patient.signIn();
    await vi.waitFor(
      async () => expect((await impatient.get("/read", cookie)).ok).toBe(true),
      PATIENTLY,
    );

    await redis.kill();
    const waiting = patient.get("/count", cookie);
    for (let request = 0; request < 2; request++) {
      expect(await impatient.json("/read", cookie)).toMatch(/^STORE_UNAVAILABLE/);
    }
    await redis.restart();

    expect((await waiting).status).toBe(200);
    const read = () => impatient.json("/read", cookie);
    await expect.poll(read, PATIENTLY).toEqual({ userId: "ada", count: 1 });
  });
});

it.skipIf(deno.isMissing)("Deno KV counts 200 updates from two processes on one file", async () => {
  const DENO_DIR = mkdtempSync(join(tmpdir(), "handstamp-deno-"));
  onTestFinished(() => rmSync(DENO_DIR, { recursive: true, force: true }));
  const apps = [];
  while (apps.length < 2) apps.push(await start(deno, at("apps/deno-store.js"), { DENO_DIR }));

  const cookies = await times(10, (index) => apps[index % 2].signIn());
  const answers = await times(200, (index) =>
    apps[index % 2].json("/count", cookies[(index / 20) | 0]),
  );
  expect(answers.filter((answer) => typeof answer === "string")).toEqual([]);
  for (const cookie of cookies) {
    expect(await apps[0].json("/read", cookie)).toEqual({ userId: "ada", count: 20 });
  }
});

describe.skipIf(workerd.isMissing)("a Worker with Hyperdrive", () => {
  let bundling;

  /** The clients need Node's modules, which wrangler would leave to `nodejs_compat` like this. */
  async function bundle() {
    const { outputFiles } = await build({
      entryPoints: [at("apps/hyperdrive-worker.js")],
      bundle: true,
      write: false,
      format: "esm",
      tsconfigRaw: {},
      conditions: ["workerd", "worker", "browser"],
      external: ["cloudflare:*", "node:*", ...builtinModules],
      logLevel: "error",
      banner: { js: REQUIRE },
    });
    return [{ type: "ESModule", path: "worker.js", contents: outputFiles[0].text }];
  }

  async function startWith(CLIENT, url) {
    bundling ??= bundle();
    const config = {
      modules: await bundling,
      compatibilityFlags: ["nodejs_compat"],
      hyperdrives: { HYPERDRIVE: url },
    };
    // These modules take the place of the file's.
    return start(workerd, at("apps/check.js"), { CLIENT }, config);
  }

  /** Miniflare asks for a password, which this server does not check. */
  const postgresUrl = async () => (await postgres()).url.replace("postgres@", "postgres:unused@");

  async function expectToServe(app) {
    const cookie = await app.signIn();
    for (let request = 0; request < 4; request++) await app.get("/count", cookie);
    await times(8, () => app.get("/count", cookie));
    expect(await app.json("/read", cookie)).toEqual({ userId: "ada", count: 12 });
    await app.get("/logout", cookie);
    expect(await app.json("/read", cookie)).toEqual({});
    expect(app.output()).not.toContain("open, close");
  }

  describe.skipIf(servers.hasNoPostgres())("and PostgreSQL", () => {
    it.each(["pg", "postgres.js"])("serves request after request with %s", async (client) => {
      await expectToServe(await startWith(client, await postgresUrl()));
    });

    it("keeps the store suite's guarantees with pg", async () => {
      // Here each statement starts a PostgreSQL process, so the other cases are left to Node.
      const isLeftOut = (name) => !/^(no lost write|logout is final|revokeAll)/.test(name);
      await expectToConform(await startWith("pg", await postgresUrl()), isLeftOut);
    });

    it("warns of a pool, which would outlive its request", async () => {
      const app = await startWith("a pool", await postgresUrl());
      await app.get("/read");
      await expect.poll(app.output, PATIENTLY).toContain("`{ open, close }`");
    });
  });

  it.skipIf(servers.hasNoMariadb())("serves MySQL with no prepared statement", async () => {
    const { url } = await mariadb();
    const admin = await createConnection(url);
    onTestFinished(() => admin.end());
    await admin.query("GRANT ALL ON test.* TO worker@localhost IDENTIFIED BY 'password'");
    await admin.query("SET GLOBAL max_prepared_stmt_count = 0");
    await expectToServe(await startWith("mysql2", url.replace("root@", "worker:password@")));
  });
});
