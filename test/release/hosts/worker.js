import * as core from "handstamp";
import * as auth from "handstamp/auth";
import * as cloudflare from "handstamp/cloudflare";
import * as releasedCore from "release";
import * as releasedAuth from "release/auth";
import * as releasedCloudflare from "release/cloudflare";
import { createApp, withClock } from "./app.js";

const builds = {
  today: { core, auth, cloudflare },
  release: { core: releasedCore, auth: releasedAuth, cloudflare: releasedCloudflare },
};

/** A `SessionObject` whose storage can be copied out and in. */
const copyable = (SessionObject) =>
  class extends SessionObject {
    #storage;

    constructor(state, env) {
      super(state, env);
      this.#storage = state.storage;
    }

    async fetch(request) {
      if (request.url === "https://copy/out") {
        const items = Object.fromEntries(await this.#storage.list());
        return Response.json({ items, alarm: await this.#storage.getAlarm() });
      }
      if (request.url !== "https://copy/in") return super.fetch(request);
      const { items, alarm } = await request.json();
      await this.#storage.put(items);
      if (alarm !== null) await this.#storage.setAlarm(alarm);
      return new Response();
    }
  };

export const TodaysObject = copyable(cloudflare.SessionObject);
export const ReleasedObject = copyable(releasedCloudflare.SessionObject);

/** A namespace cannot be listed, so the names are noted as they are used. */
const objectNames = new Set();

function durableObjects(namespace) {
  const stubOf = (name) => namespace.get(namespace.idFromName(name));
  const noting = {
    get: (id) => namespace.get(id),
    idFromName(name) {
      objectNames.add(name);
      return namespace.idFromName(name);
    },
  };
  return {
    open: (build) => build.cloudflare.durableObjectStore(noting),
    async dump() {
      const objects = {};
      for (const name of objectNames) {
        objects[name] = await (await stubOf(name).fetch("https://copy/out")).json();
      }
      return objects;
    },
    async restore(objects) {
      for (const [name, object] of Object.entries(objects)) {
        await stubOf(name).fetch("https://copy/in", {
          method: "POST",
          body: JSON.stringify(object),
        });
      }
    },
  };
}

function d1(db) {
  const all = async (sql, ...values) =>
    (
      await db
        .prepare(sql)
        .bind(...values)
        .all()
    ).results;
  return {
    open: (build, now) => build.cloudflare.d1Store(db, { now }),
    async dump() {
      const made = await all("SELECT sql FROM sqlite_master WHERE name = 'handstamp_sessions'");
      return { schema: [made[0].sql], rows: await all("SELECT * FROM handstamp_sessions") };
    },
    async restore({ schema, rows }) {
      for (const statement of schema) await all(statement);
      for (const row of rows) {
        const values = Object.values(row);
        const marks = values.map(() => "?");
        await all(
          `INSERT INTO handstamp_sessions (${Object.keys(row)}) VALUES (${marks})`,
          ...values,
        );
      }
    },
  };
}

function kv(namespace) {
  return {
    open: (build, now) => build.cloudflare.kvStore(namespace, { now }),
    async dump() {
      const items = {};
      for (const { name } of (await namespace.list()).keys) items[name] = await namespace.get(name);
      return items;
    },
    async restore(items) {
      for (const [name, text] of Object.entries(items)) await namespace.put(name, text);
    },
  };
}

export default {
  fetch(request, env) {
    const backends = {
      "durable-object": durableObjects(env.TODAYS_OBJECTS),
      "released-durable-object": durableObjects(env.RELEASED_OBJECTS),
      d1: d1(env.DB),
      "workers-kv": kv(env.KV),
    };
    return withClock(createApp(builds, backends))(request);
  },
};
