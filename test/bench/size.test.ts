import { expect, it } from "vitest";
import { measureSize } from "./measure/size.ts";

/** Bytes, minified and gzipped. `pnpm bench size` shows where they come from. */
const BUDGET = 33_500;

it("keeps `createSessions` within its budget in a Worker's bundle", async () => {
  expect((await measureSize()).gzipped).toBeLessThanOrEqual(BUDGET);
});
