import * as core from "handstamp";
import * as auth from "handstamp/auth";
import * as deno from "handstamp/deno";
import * as releasedCore from "release";
import * as releasedAuth from "release/auth";
import * as releasedDeno from "release/deno";
import { createApp, withClock } from "./app.js";

const builds = {
  today: { core, auth, deno },
  release: { core: releasedCore, auth: releasedAuth, deno: releasedDeno },
};

const kv = await Deno.openKv(":memory:");

// JSON has no bytes, so a dump spells them as `{ utf8: text }`.
const spellBytes = (_, value) =>
  value instanceof Uint8Array ? { utf8: new TextDecoder().decode(value) } : value;
const readBytes = (_, value) => (value?.utf8 ? new TextEncoder().encode(value.utf8) : value);

const backend = {
  open: (build) => build.deno.denoKvStore(kv),
  async dump() {
    const items = await Array.fromAsync(kv.list({ prefix: [] }), ({ key, value }) => [key, value]);
    return JSON.parse(JSON.stringify(items, spellBytes));
  },
  async restore(items) {
    for (const [key, value] of JSON.parse(JSON.stringify(items), readBytes)) {
      await kv.set(key, value);
    }
  },
};

Deno.serve(
  { hostname: "127.0.0.1", port: Number(Deno.env.get("PORT")) },
  withClock(createApp(builds, { "deno-kv": backend })),
);
