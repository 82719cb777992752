import { beforeAll, describe, expect, it } from "vitest";
import { headerOf, newApp, OLD_SECRET, OTHER_SECRET, withUser } from "./new-app.ts";
import { afterPasswordChange } from "./password-change.ts";

const DATA = { cart: [{ sku: "tea", count: 2 }], note: '🍵 "123" ; = \ud800', nothing: null };

/**
 * What holds for every reader. `issue(data)` has the real library save a session under
 * `OLD_SECRET`, and gives its `Set-Cookie` lines. `respell(value)` gives more ways to write a value.
 */
export function describeReader(library, { issue, reader, secretOption = "secret", respell }) {
  describe(`a session of ${library}`, () => {
    const switched = (options, ours) => newApp(reader({ map: withUser, ...options }), ours);
    let lines, cookie, name, value;

    beforeAll(async () => {
      lines = await issue({ user: "ada", ...DATA });
      cookie = headerOf(lines);
      [, name, value] = /^(.*?)=(.*)$/.exec(cookie);
    });

    describe.each([
      ["stored", {}],
      ["sealed", { store: undefined }],
    ])("adopted as a %s one", (_backend, ours) => {
      it("keeps its user and data, and loses its cookie", async () => {
        const browser = switched({}, ours).browserWith(lines);
        const first = await browser.session();
        expect(first).toEqual({ id: first.id, userId: "ada", scopes: [], data: DATA });
        expect(browser.cookieNames()).toEqual(["__Host-session"]);
        expect(await browser.session()).toEqual(first);
      });

      it("can have the same cookie name as ours", async () => {
        const browser = switched({}, { ...ours, cookie: { name } }).browserWith(lines);
        await browser.session();
        expect(browser.cookies()).toEqual({ [name]: expect.stringMatching(/^[st]1\./) });
        expect((await browser.session()).userId).toBe("ada");
        await browser.fetch("/logout");
        expect(browser.cookies()).toEqual({});
      });

      it("is refused by the manual's `verify` once its user has changed their password", async () => {
        const userAfter = async (changedAt) => {
          const rule = afterPasswordChange(async () => changedAt);
          return (await switched({}, { ...ours, ...rule }).sessionOf(cookie))?.userId;
        };
        expect(await userAfter(undefined)).toBe("ada");
        expect(await userAfter(new Date(Date.now() - 1000))).toBeUndefined();
      });

      it("survives parallel first requests", async () => {
        const browser = switched({}, ours).browserWith(lines);
        const found = await Promise.all(Array.from({ length: 10 }, browser.session));
        found.push(await browser.session());
        expect(found.map(({ userId }) => userId)).toEqual(Array(11).fill("ada"));
      });

      it("is cleared at logout if the old app has set it again", async () => {
        const browser = switched({}, ours).browserWith(lines);
        await browser.session();
        for (const line of await issue({ user: "ada", later: true })) browser.setCookie(line);
        await browser.fetch("/logout");
        expect(await browser.session()).toBeNull();
      });
    });

    it("is kept whole, under no user, without `map`, and stays ended", async () => {
      const app = switched({ map: undefined });
      const { userId, data } = await app.sessionOf(cookie);
      expect([userId, data]).toEqual([undefined, { user: "ada", ...DATA }]);
      await app.send(cookie, "/logout");
      expect(await app.sessionOf(cookie)).toBeNull();
    });

    it("is not another user's", async () => {
      const app = switched();
      const bobs = headerOf(await issue({ user: "bob", ...DATA }));
      await app.send(cookie, "/logout");
      expect((await app.sessionOf(bobs)).userId).toBe("bob");
    });

    it("does not come back after revokeAll", async () => {
      const app = switched();
      await app.send(cookie);
      expect(await app.sessions.revokeAll("ada")).toBe(1);
      expect(await app.sessionOf(cookie)).toBeNull();
    });

    it("is one session in every spelling, so that none brings it back after logout", async () => {
      const plain = decodeURIComponent(value);
      const escaped = Buffer.from(plain).toString("hex").replace(/../g, "%$&");
      const spellings = [plain, `"${plain}"`, `"${value}"`, escaped, escaped.toUpperCase()]
        .map((spelling) => `${name}=${spelling}`)
        .concat(respell?.(name, value) ?? []);

      const app = switched();
      const { id } = await app.sessionOf(cookie);
      for (const spelling of spellings) expect((await app.sessionOf(spelling))?.id).toBe(id);
      await app.send(cookie, "/logout");
      for (const spelling of spellings) expect(await app.sessionOf(spelling)).toBeNull();
    });

    it("does not come back under any other last character of its signature, or padding", async () => {
      const [, start, end] = /^(.*?).(~2)?$/.exec(decodeURIComponent(value));
      const alphabet = "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/-_";
      const app = switched();
      await app.send(cookie, "/logout");
      for (const last of [...alphabet].flatMap((letter) => [letter, `${letter}=`])) {
        expect(await app.sessionOf(`${name}=${start}${last}${end ?? ""}`)).toBeNull();
      }
    });

    it("is not adopted with any one character altered, or cut short", async () => {
      const app = switched();
      const plain = decodeURIComponent(value).replace(/~2$/, "");
      // iron-session's own checks also let the spare bits of the last character vary.
      for (let at = 0; at < plain.length - 1; at++) {
        const altered = plain.slice(0, at) + (plain[at] === "1" ? "2" : "1") + plain.slice(at + 1);
        expect(await app.sessionOf(`${name}=${altered}`)).toBeNull();
        expect(await app.sessionOf(`${name}=${plain.slice(0, at + 1)}`)).toBeNull();
      }
    });

    it("needs its secret, which may be in a list or come from a function", async () => {
      const userUnder = async (secret) =>
        (await switched({ [secretOption]: secret }).sessionOf(cookie))?.userId;
      expect(await userUnder(OTHER_SECRET)).toBeUndefined();
      expect(await userUnder(OLD_SECRET.trim())).toBeUndefined();
      expect(await userUnder([OTHER_SECRET, OLD_SECRET])).toBe("ada");
      expect(await userUnder(() => OLD_SECRET)).toBe("ada");
    });

    it("is found among malformed neighbours, and behind up to three namesakes", async () => {
      const app = switched();
      const behind = (count) => `junk; a=%; b={"c":"d"};${`${name}=%E0";`.repeat(count)}${cookie}`;
      expect(await app.sessionOf(behind(4))).toBeNull();
      expect((await app.sessionOf(behind(3))).userId).toBe("ada");
    });

    it("gets no cookie in answer to rubbish of its name", async () => {
      const app = switched();
      for (const rubbish of ["", '"', "null", "s:.", "..", "*".repeat(7), "A".repeat(100_000)]) {
        const response = await app.send(`${name}=${rubbish}`);
        expect([await response.json(), response.headers.getSetCookie()]).toEqual([null, []]);
      }
    });

    it("is cleared under the path and domain that the options give", async () => {
      const app = switched({ cookiePath: "/shop", cookieDomain: ".example.com" });
      const line = `${cookie}; Path=/shop; Domain=example.com`;
      const browser = app.browserWith([line], "https://www.example.com/shop/");
      expect((await browser.session()).userId).toBe("ada");
      expect(browser.cookieNames()).toEqual(["__Host-session"]);
    });
  });
}
