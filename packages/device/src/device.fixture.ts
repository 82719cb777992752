import { createApp } from "../../core/src/app.fixture.ts";
import { deviceBinding } from "./index.ts";
import { createDevice, createSigner, offerIn } from "./signer.fixture.ts";

export * from "../../core/src/app.fixture.ts";
export * from "./signer.fixture.ts";

export const userId = (session) => session.userId;
export const isBound = (session) => session.isBound;
export const login = (session) => session.login("ada");

export const createBindingApp = (options) => createApp({ binding: deviceBinding(), ...options });

/** A key, in a browser of core's fixture. */
export async function deviceIn(browser, alg = "ES256") {
  const post = (path, headers) => browser.visit(undefined, { method: "POST", path, headers });
  return createDevice(await createSigner(alg), post);
}

/** A browser that has just logged in, and has yet to take up the offer. */
export async function offered(options = {}, alg = "ES256") {
  const app = createBindingApp(options);
  const browser = app.browser();
  const offer = offerIn(await browser.visit(login, { headers: { "sec-fetch-site": "none" } }));
  return { app, store: app.store, browser, offer, device: await deviceIn(browser, alg) };
}

/** A browser whose session is bound. Calls and events start empty. */
export async function bound(options = {}, alg = "ES256") {
  const all = await offered(options, alg);
  await all.device.register(all.offer);
  all.store.takeCalls();
  all.app.events.length = 0;
  return all;
}

/** Another machine, with a copy of the cookies that `browser` has now. They never expire there. */
export function copyOf(browser) {
  const thief = browser.app.browser();
  for (const [name, value] of Object.entries(browser.client.cookies()))
    thief.client.setCookie(`${name}=${value}; Secure; Path=/`);
  return thief;
}

export const namesIn = (browser) => Object.keys(browser.client.cookies());
