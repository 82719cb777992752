import { beforeAll, describe, expect, it } from "vitest";
import { releaseFolder } from "../release/release.ts";
import { loadCore } from "../simulation/core.ts";
import { WRITES } from "../simulation/rules/writes.ts";
import { simulate } from "../simulation/simulate.ts";

const RUN = { seed: 1, numRuns: 1000, endOnFailure: true };
const rules = Object.keys(WRITES);

describe("the simulation, on the first release's core", () => {
  let core;
  beforeAll(async () => {
    core = await loadCore({ root: await releaseFolder() });
  });

  it.each([
    ["rotation", "no honest user is taken for a thief"],
    ["signIn", "a response leaves a live session in the jar"],
    ["signIn", "a sign-in form can be sent again"],
    ["moves", "an ended session stays ended"],
  ])("finds a schedule of the theme %s that breaks the rule %j", async (theme, rule) => {
    const { failure } = await simulate(core, { ...RUN, themes: [theme], rules: [rule] });
    expect(failure).toContain(`Broken: ${rule}: `);
  });

  it("finds no fault with parallel writes, which the release got right", async () => {
    const { failure } = await simulate(core, { ...RUN, numRuns: 300, themes: ["writes"], rules });
    expect(failure).toBeUndefined();
  });
});
