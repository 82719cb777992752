import { createTestClient } from "handstamp/testing";
import { createDevice, createSigner, offerIn } from "../../packages/device/src/signer.fixture.ts";
import { send } from "../runtimes/runtimes.ts";

export { offerIn };

/** A browser of our own making, with a key. It sends to a plain server what it would send to HTTPS. */
export async function createBrowser(origin, alg = "ES256") {
  const client = createTestClient(({ url, method, headers }) => {
    const { pathname, search } = new URL(url);
    const init = { method, headers: Object.fromEntries(headers), redirect: "manual" };
    return send(origin + pathname + search, init);
  });
  const post = (path, headers = {}) =>
    client.fetch(path, { method: "POST", headers, redirect: "manual" });
  const device = createDevice(await createSigner(alg), post);
  const see = async (headers = {}) =>
    (await (await client.fetch("/", { headers })).text()).split(">").at(-1);

  return {
    client,
    device,
    post,
    see,
    signIn: async () => device.register(offerIn(await post("/login"))),
    /** The `Cookie` header, less the proofs. */
    withoutProof: () =>
      Object.entries(client.cookies())
        .flatMap(([name, value]) => (name.includes(".proof.") ? [] : `${name}=${value}`))
        .join("; "),
  };
}
