// Run with --expose-gc. Posts forms to a guarded handler, and prints what it could read of each.

import { setTimeout as sleep } from "node:timers/promises";
import { createSessions, memoryStore } from "handstamp";
import { csrfToken, readCsrfToken, requireCsrfToken } from "handstamp/auth";
import { createTestClient } from "handstamp/testing";

const sessions = createSessions({ secret: process.env.SESSION_SECRET, store: memoryStore() });

const app = requireCsrfToken(sessions, async (request) => {
  if (request.method === "GET") return new Response(csrfToken(await sessions.get(request)));
  if (request.url.endsWith("twice")) await readCsrfToken(request);
  for (let count = 0; count < 3; count++) {
    globalThis.gc();
    // Finalizers run in a later task.
    await sleep(10);
  }
  if (request.url.endsWith("moved")) return Response.redirect(new URL("/", request.url), 307);
  return new Response((await request.formData()).get("title"));
});

const client = createTestClient(app);
const fields = { _csrf: await (await client.fetch("/")).text(), title: "Hello" };
const upload = new FormData();
for (const [name, value] of Object.entries(fields)) upload.append(name, value);
upload.append("file", new Blob([new Uint8Array(2_000_000)]));

for (const path of ["/once", "/twice", "/moved"]) {
  for (const body of [new URLSearchParams(fields), upload]) {
    console.log(await (await client.fetch(path, { method: "POST", body })).text());
  }
}
