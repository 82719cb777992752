import { createSessions, memoryStore } from "@handstamp/core";
import { deviceBinding } from "@handstamp/device";
import { createTestClient } from "@handstamp/testing";
import { H3 } from "h3";
import { expect, it } from "vitest";
import {
  createDevice,
  createSigner,
  offerIn,
} from "../../../packages/device/src/signer.fixture.ts";
import { h3Sessions } from "./index.ts";

it("h3 2 offers a device binding, and serves its endpoints with no route for them", async () => {
  let time = Date.now();
  const options = { secret: crypto.randomUUID(), store: memoryStore(), now: () => time };
  const sessions = createSessions({ ...options, binding: deviceBinding() });
  const { middleware, loadSession } = h3Sessions(sessions);
  const app = new H3()
    .use(middleware)
    .get("/", async (event) => `${(await loadSession(event)).isBound}`)
    .post("/login", async (event) => (await loadSession(event)).login("ada") ?? "welcome");
  const client = createTestClient((request) => app.fetch(request));
  const post = (path, headers) => client.fetch(path, { method: "POST", headers });

  const device = createDevice(await createSigner(), post);
  await device.register(offerIn(await post("/login")));
  time += 600_000;
  await device.refresh();
  expect(await (await client.fetch("/")).text()).toBe("true");
});
