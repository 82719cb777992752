import { equal, ok } from "node:assert/strict";
import { memoryStore } from "handstamp";
import {
  createThrottle,
  needsRehash,
  readCsrfToken,
  safeNext,
  verifyPassword,
} from "handstamp/auth";

const SALT = "AQEBAQEBAQEBAQEBAQEBAQ";
const KEY = "AgICAgICAgICAgICAgICAgICAgICAgICAgICAgICAgI";
const BCRYPT = `$2b$04$${"e".repeat(53)}`;

const HASHES = [
  `$scrypt$ln=2,r=1,p=1$${SALT}$${KEY}`,
  `$scrypt$n=4,r=1,p=1$${SALT}$${KEY}`,
  `$argon2id$v=19$m=8,t=1,p=1$${SALT}$${KEY}`,
  `argon2$argon2i$v=19$m=8,t=1,p=1$${SALT}$${KEY}`,
  `$pbkdf2-sha256$i=2$${SALT}$${KEY}`,
  `$pbkdf2$2$${SALT}$${KEY}`,
  `pbkdf2_sha256$2$salt$${KEY}=`,
  `pbkdf2:sha512:2$salt$${"0a".repeat(32)}`,
  `scrypt:4:1:1$salt$${"0a".repeat(32)}`,
  BCRYPT,
  `bcrypt_sha256$${BCRYPT}`,
];

/** A hash may ask for seconds of work and be within the limits. Those beyond the limits are tried. */
function isSlowByDesign(hash) {
  const numbers = hash.replace("v=19", "").match(/(?<=[$=:])\w+(?=[$,:])/g) ?? [];
  return /^(!|$)/.test(hash) || numbers.some((text) => Number(text) > 8 && Number(text) <= 5e6);
}

const part = (name, rest) => `--b\r\nContent-Disposition: form-data; name="${name}"${rest}\r\n`;
const FILE = part("file", '; filename="a"\r\nContent-Type: text/plain\r\n\r\nHello');
const TOKEN = part("_csrf", "\r\n\r\nthe-token");

function form(type, samples) {
  async function check(body) {
    const init = { method: "POST", body, headers: { "content-type": type } };
    const request = new Request("https://app.test", init);
    const token = await readCsrfToken(request);
    ok((token?.length ?? 0) <= body.length);
    ok(Buffer.from(await request.arrayBuffer()).equals(Buffer.from(body)));
    return token === "the-token";
  }
  return () => ({ samples, check });
}

export const authTargets = {
  "a multipart form": form("multipart/form-data; boundary=b", [
    `${TOKEN}${FILE}--b--\r\n`,
    `${FILE}${TOKEN}--b--\r\n`,
  ]),

  "a URL-encoded form": form("application/x-www-form-urlencoded", ["a=%C3%A9+b&_csrf=the-token&c"]),

  "a password hash": () => ({
    samples: HASHES,
    async check(hash) {
      if (isSlowByDesign(hash)) return false;
      equal(needsRehash(hash), true);
      try {
        equal(await verifyPassword("not the password", hash), false);
        return true;
      } catch (error) {
        if (error.code !== "INVALID_ARGUMENT") throw error;
        ok(!error.message.includes(KEY));
        return false;
      }
    },
  }),

  "a throttle's entry": () => ({
    samples: ['a1[["bm8tc2VjcmV0",1800000900000,"GfmDDT5Y_vU_"],["c2VjcmV0",1800000900000,""]]'],
    async check(value) {
      const entry = { value, version: "1" };
      const store = { ...memoryStore(), get: async () => entry, put: async () => true };
      const throttle = createThrottle({ store, account: { limit: 1 }, now: () => 1.8e12 });
      const { refusal } = await throttle.attempt({ account: "ada" });
      ok(!refusal || /^\d+$/.test(refusal.headers.get("retry-after")));
      return refusal !== undefined;
    },
  }),

  "a `next` path": () => ({
    samples: ["/reports/7?a=b#c", "/./a/../b", "//other.test/", "/\\other.test"],
    check(next) {
      const path = safeNext(next, "");
      const location = new Headers({ location: path }).get("location");
      equal(new URL(location, "https://app.test").origin, "https://app.test");
      return path !== "";
    },
  }),
};
