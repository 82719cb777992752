import { expect, it } from "vitest";
import { bundle } from "../auth/workerd.js";

/** Text that only the endpoints, the keys and the proofs have. */
const MARKS = ["dbsc+jwt", "secure-session-challenge", "RSASSA-PKCS1-v1_5", "proof-expired"];

async function marksIn(...names) {
  const { script } = await bundle(names.map((name) => `export * from "${name}";`).join(""));
  return MARKS.filter((mark) => script.includes(mark));
}

it("an app that does not import handstamp/device carries none of its code", async () => {
  expect(await marksIn("handstamp", "handstamp/hono", "handstamp/kit", "handstamp/auth")).toEqual(
    [],
  );
  expect(await marksIn("handstamp", "handstamp/device")).toEqual(MARKS);
});
