import { once } from "node:events";
import { createServer, request } from "node:http";
import { text } from "node:stream/consumers";
import express from "express";
import { sessionMiddleware } from "handstamp/node";
import { describe, expect, it } from "vitest";
import { hasNoNginx, startNginx } from "./nginx.ts";
import { cookieIn, createSite, listen } from "./site.ts";

const HALF = Buffer.alloc(20_000);

/** `before` runs ahead of the session, and `front` puts a proxy ahead of the app. */
async function uploadAcrossRotation({ before = [], front = (port) => port }) {
  const { sessions, signIn, pass, events } = createSite();
  const app = express().use(...before, sessionMiddleware(sessions), (req, res) => {
    if (req.method === "POST") req.session.set("uploaded", true);
    res.json({ userId: req.session.userId, ...req.session.data });
  });
  const url = `http://127.0.0.1:${await front(await listen(createServer(app)))}`;

  let cookie = await signIn("ada");
  async function browse() {
    const response = await fetch(url, { headers: { cookie } });
    cookie = cookieIn(response.headers.getSetCookie()) || cookie;
    return response.json();
  }

  pass(59);
  const headers = { cookie, "content-length": 2 * HALF.length, "content-type": "image/png" };
  const upload = request(url, { method: "POST", headers });
  await new Promise((resolve) => upload.write(HALF, resolve));
  pass(2);
  await browse();
  await browse();
  expect(events.at(-1).type).toBe("rotated");

  pass(10);
  const [response] = await once(upload.end(HALF), "response");
  const expected = { userId: "ada", uploaded: true };
  expect([JSON.parse(await text(response)), response.headers["set-cookie"]]).toEqual([
    expected,
    undefined,
  ]);
  for (const minutes of [0, 61, 0, 61, 0]) {
    pass(minutes);
    expect(await browse()).toEqual(expected);
  }
}

describe("an upload that takes twelve minutes, while the page rotates the token", () => {
  it.skipIf(hasNoNginx)("is served as its user after waiting in nginx's buffer", () =>
    uploadAcrossRotation({ front: (port) => startNginx(`http://127.0.0.1:${port}`) }),
  );

  it("is served as its user after waiting in a body parser", () =>
    uploadAcrossRotation({ before: [express.raw({ type: "image/png" })] }));
});
