import { describe, expect, it, onTestFinished } from "vitest";
import { useBrowser } from "../browser/support.ts";
import { hasNoBrowser } from "../support/browser.ts";
import { hasNoRedis, startRedis } from "../support/servers.ts";
import { cookieOf, greeting, signIn, startProcess, startSite } from "./support.ts";

const REQUESTS = 30;

describe.skipIf(hasNoBrowser || hasNoRedis())(
  "thirty requests over two processes, on Redis",
  () => {
    const openDevice = useBrowser();

    /** Signs in, lets the access token expire, and has all the requests find it so. */
    async function race(variables) {
      const issued = [];
      const site = await startSite({
        accessTokenTtl: (_context, token) => (token.gty.includes("refresh_token") ? 3600 : 1),
      });
      site.provider.on("access_token.saved", (token) => issued.push(token.jti));
      const redis = await startRedis();
      onTestFinished(redis.stop);
      const env = { ...site.env, REDIS_URL: redis.url, ...variables };
      const processes = await Promise.all(
        [site.port, 0].map((PORT) => startProcess("process.js", { ...env, PORT })),
      );

      const page = await openDevice(site.origin);
      await signIn(page);
      const cookie = await cookieOf(page, site.origin);
      expect(issued).toHaveLength(1);
      const findToken = () => site.provider.AccessToken.find(issued[0]);
      await expect.poll(findToken, { timeout: 60_000 }).toBeUndefined();

      // The provider answers no refresh until every request has read the session, and then in turn.
      let turn = new Promise((resolve) => {
        let count = 0;
        for (const { lines } of processes) {
          lines.on(
            "line",
            (line) => line.endsWith("/profile") && ++count === REQUESTS && resolve(),
          );
        }
      });
      site.around = (next) => {
        turn = turn.then(next);
        return turn;
      };
      site.grants.length = 0;

      const statuses = await Promise.all(
        Array.from({ length: REQUESTS }, async (_, index) => {
          const url = `${processes[index % 2].firstLine}/profile`;
          return (await fetch(url, { headers: { cookie } })).status;
        }),
      );
      return { statuses, grants: site.grants, greeting: await greeting(page) };
    }

    it("make one refresh, and all succeed", async () => {
      expect(await race({})).toEqual({
        grants: ["refresh_token 200"],
        statuses: Array(REQUESTS).fill(200),
        greeting: "Signed in as ada.",
      });
    });

    it("without `exclusive`, each spend the refresh token, and the user is thrown out", async () => {
      const { grants, statuses, greeting } = await race({ WITHOUT_EXCLUSIVE: "1" });
      expect(grants).toEqual([
        "refresh_token 200",
        ...Array(REQUESTS - 1).fill("refresh_token 400"),
      ]);
      expect(statuses.filter((status) => status === 401)).toHaveLength(REQUESTS - 1);
      expect(greeting).toBe("Hello.");
    });
  },
);
