import { deepEqual, doesNotMatch, equal, ok } from "node:assert/strict";
import { createCipheriv, createDecipheriv, createHmac, hkdfSync } from "node:crypto";
import { createSessions, memoryStore } from "handstamp";

// A signature or a cipher would stop almost every mutation before it reached the parser behind. So
// some targets sign or encrypt what has been mutated, as docs/formats.md describes.

const secret = "a secret for the fuzz, and for nothing else";
const NAME = "__Host-session";
const AUDIENCE = `${NAME};;/`;
const TIME = 1_800_000_000_000;
const DATA = { name: "Zoë 😀", cart: [{ pen: 2 }] };

const keyOf = (purpose) => Buffer.from(hkdfSync("sha256", secret, "handstamp", purpose, 32));
const KEYS = { token: keyOf("token"), seal: keyOf("seal"), snapshot: keyOf("snapshot") };

function encrypt(key, text, context) {
  const nonce = Buffer.alloc(12);
  const cipher = createCipheriv("aes-256-gcm", key, nonce).setAAD(Buffer.from(context));
  const parts = [nonce, cipher.update(text), cipher.final(), cipher.getAuthTag()];
  return Buffer.concat(parts).toString("base64url");
}

function decrypt(key, sealed, context) {
  const bytes = Buffer.from(sealed, "base64url");
  const cipher = createDecipheriv("aes-256-gcm", key, bytes.subarray(0, 12));
  cipher.setAAD(Buffer.from(context)).setAuthTag(bytes.subarray(-16));
  return `${Buffer.concat([cipher.update(bytes.subarray(12, -16)), cipher.final()])}`;
}

/** Not a `Request`, which would refuse some of the characters that other servers let through. */
const requestWith = ({ method = "GET", ...headers }) => ({
  method,
  url: "https://app.test/",
  headers: { get: (name) => headers[name] ?? null },
});

function createApp(options) {
  const store = memoryStore({ now: () => TIME });
  const written = new Set();
  function put(key, ...rest) {
    written.add(key);
    return store.put(key, ...rest);
  }
  const { get, keysOf } = store;
  const sessions = createSessions({
    secret,
    now: () => TIME,
    store: { atomic: true, get, put, delete: store.delete, keysOf },
    ...options,
  });

  async function send(headers, step) {
    const exchange = sessions.open(requestWith(headers));
    const session = await exchange.load();
    const seen = { id: session.id, userId: session.userId, data: { ...session.data } };
    step?.(session);
    const sent = new Headers();
    await exchange.commitHeaders(200, sent);
    for (const line of sent.getSetCookie()) doesNotMatch(line, /Max-Age=(?!\d+(;|$))/);
    return { ...seen, sent };
  }

  return {
    sessions,
    send,
    entryOf: (id) => store.get(id),
    /** Signs Ada in. Gives all that the client and the store then hold. */
    async signIn(data = DATA, login = {}) {
      let id;
      const { sent } = await send({}, (session) => {
        session.login("ada", { scopes: ["admin"], remember: true, ...login });
        for (const [key, value] of Object.entries(data)) session.set(key, value);
        session.flash("notice", "Welcome");
        id = session.id;
      });
      const cookies = sent.getSetCookie().map((line) => line.split(";")[0]);
      const values = cookies.map((cookie) => cookie.slice(cookie.indexOf("=") + 1));
      return { id, entry: await store.get(id), cookies, values, token: sent.get("session-token") };
    },
    /** Leaves the store with this one entry. */
    async reset(id, entry) {
      for (const key of written) await store.delete(key);
      written.clear();
      if (entry) await put(id, entry, { ttl: 3600 });
    },
  };
}

/** Uses every part of a session. Only a write may fail, and only in the documented ways. */
async function exercise(app, headers) {
  const { userId } = await app.send(headers, (session) => {
    ok(session.scopes.every((scope) => typeof scope === "string"));
    const { createdAt, lastSeenAt, authenticatedAt, expiresAt } = session;
    for (const date of [createdAt, lastSeenAt, authenticatedAt, expiresAt]) date?.toISOString();
  });
  const write = (session) => [session.take("notice"), session.set("n", 1)];
  await app.send({ ...headers, method: "POST" }, write).catch((error) => {
    if (!["SESSION_TOO_LARGE", "NOT_SERIALIZABLE"].includes(error.code)) throw error;
  });
  // Whatever the client brings, it can sign in again.
  await app.send(headers, (session) => [session.destroy(), session.login("grace")]);
  equal({}.polluted, undefined);
  return userId !== undefined;
}

/** What comes from the client gives the whole session, if its parts are all there, or none. */
function fromClient(options, data, header, sampleOf) {
  return async () => {
    const app = createApp(options);
    const client = await app.signIn(data);
    const parts = client.token ? client.token.split("~") : client.values;
    const needed = parts.filter((part) => !part.startsWith("c1."));
    async function check(text) {
      await app.reset(client.id, client.entry);
      const seen = await app.send({ [header]: text });
      if (seen.userId === undefined) return false;
      ok(needed.every((part) => text.includes(part)));
      deepEqual([seen.userId, seen.data], ["ada", data]);
      return true;
    }
    return { samples: sampleOf(client), check };
  };
}

const inCookies = ({ cookies }) => [
  ["theme=dark", ...cookies, "lang=en"].join("; "),
  [...cookies, ...cookies].reverse().join("; "),
];
const inHeader = ({ token }) => [`Bearer ${token}`];
const SEALED = { store: undefined };
const LONG = { text: "x".repeat(7000) };

/** The second gives the record every optional item, and the newer format. */
const LOGINS = [{}, { idleTimeout: "15m", absoluteTimeout: "1d", meta: { device: "phone" } }];

export const sessionTargets = {
  "a token and a snapshot in cookies": fromClient({ cache: "60s" }, DATA, "cookie", inCookies),
  "a token and a snapshot in a header": fromClient(
    { cache: "60s", transport: "header" },
    DATA,
    "authorization",
    inHeader,
  ),
  "a seal": fromClient(SEALED, DATA, "cookie", inCookies),
  "a seal in three cookies": fromClient(SEALED, LONG, "cookie", inCookies),

  async "a token with a good signature"() {
    const app = createApp();
    const { id, entry, values } = await app.signIn();
    async function check(body) {
      await app.reset(id, entry);
      const signature = createHmac("sha256", KEYS.token).update(`${body}\n${AUDIENCE}`);
      return exercise(app, { cookie: `${NAME}=${body}.${signature.digest("base64url")}` });
    }
    return { samples: [values[0].slice(0, values[0].lastIndexOf("."))], check };
  },

  async "the record in a good seal"() {
    const app = createApp({ ...SEALED, transport: "header" });
    const samples = [];
    for (const login of LOGINS) {
      const [format, sealed] = (await app.signIn(DATA, login)).token.split(".");
      samples.push(`${format}.${decrypt(KEYS.seal, sealed, AUDIENCE)}`);
    }
    function check(text) {
      const seal = text.slice(0, 3) + encrypt(KEYS.seal, text.slice(3), AUDIENCE);
      return exercise(app, { authorization: `Bearer ${seal}` });
    }
    return { samples, check };
  },

  async "the record in a good snapshot"() {
    const app = createApp({ cache: "60s" });
    const { cookies, values } = await app.signIn();
    const [token, snapshot] = values;
    async function check(text) {
      await app.reset();
      const sealed = `c1.${encrypt(KEYS.snapshot, text, token)}`;
      return exercise(app, { cookie: `${cookies[0]}; ${NAME}.cache=${sealed}` });
    }
    return { samples: [decrypt(KEYS.snapshot, snapshot.slice(3), token)], check };
  },

  async "a stored value"() {
    const app = createApp();
    const samples = [];
    for (const login of LOGINS) samples.push((await app.signIn(DATA, login)).entry.value);
    const { id, entry, cookies } = await app.signIn();
    // The notes that `regenerate` and `login` leave, and one that leads in a circle.
    for (const move of [(session) => session.regenerate(), (session) => session.login("ada")]) {
      await app.reset(id, entry);
      await app.send({ cookie: cookies[0] }, move);
      samples.push((await app.entryOf(id)).value);
    }
    samples.push(`r1.m..${TIME}.${id}`);
    // The note of an anonymous session's login holds its record.
    const cart = await app.send({}, (session) => session.set("cart", ["pen"]));
    const cookie = cart.sent.getSetCookie()[0].split(";")[0];
    await app.send({ cookie }, (session) => session.login("ada"));
    samples.push((await app.entryOf(cart.id)).value);

    async function check(value) {
      await app.reset(id, { ...entry, value });
      for (const { expiresAt } of await app.sessions.list("ada")) expiresAt.toISOString();
      const isAccepted = await exercise(app, { cookie: cookies[0] });
      await app.reset(id, { ...entry, value });
      await app.sessions.revokeAll("ada");
      equal(
        await app.sessions.isLive(id).then((isLive) => isLive && value.includes('"ada"')),
        false,
      );
      return isAccepted;
    }
    return { samples, check };
  },
};
