import { afterAll, beforeAll, describe, expect, it } from "vitest";
import { createSigner } from "../../packages/device/src/signer.fixture.ts";
import { send } from "../runtimes/runtimes.ts";
import { createBrowser, offerIn } from "./client.ts";
import { HOSTS } from "./hosts.ts";

for (const host of HOSTS) {
  describe.skipIf(host.isMissing)(host.name, () => {
    let server;
    beforeAll(async () => {
      server = await host.start();
    });
    afterAll(() => server?.stop());

    it.each(["ES256", "RS256"])("registers and refreshes an %s key", async (alg) => {
      const { signIn, see, device } = await createBrowser(server.url, alg);
      await signIn();
      expect(await see()).toBe("ada true");
      await send(`${server.url}/clock?ahead=600000`);
      expect(await see()).toBe("nobody false");
      await device.refresh();
      expect(await see()).toBe("ada true");
    });

    it.each(["ES256", "RS256"])("refuses a bad %s signature, and alg none", async (alg) => {
      const { post, see, device } = await createBrowser(server.url, alg);
      const { path, challenge } = offerIn(await post("/login"));
      const { jwk, sign } = device.signer;
      const forgeries = [
        await (await createSigner(alg)).sign(challenge, { jwk }),
        await sign(challenge, { jwk, alg: "none" }),
        (await sign(challenge, { jwk })).slice(0, -4),
        await sign(challenge, { jwk: { ...jwk, y: jwk.x, n: "_".repeat(342) } }),
      ];
      for (const jwt of forgeries)
        expect((await post(path, { "secure-session-response": jwt })).status).toBe(400);
      expect(await see()).toBe("ada false");
    });
  });
}
