import { expect, it } from "vitest";
import { loadCore } from "./core.ts";
import { breachBy, MUTATIONS } from "./mutations.ts";
import { simulate } from "./simulate.ts";

it.each(MUTATIONS.filter(({ isQuick }) => isQuick))(
  "finds out if $name is taken out",
  async (mutation) => expect(await breachBy(mutation)).toContain(`Broken: ${mutation.breaks}: `),
);

it.each(["no such text", "records"])("refuses to mutate %j, which is not there once", (from) =>
  expect(loadCore({ mutation: { ...MUTATIONS[0], from } })).rejects.toThrow(
    "A mutation needs it once.",
  ),
);

it("runs the same schedules from the same seed", async () => {
  const core = await loadCore();
  const schedulesOf = async (seed, numRuns) => {
    const schedules = [];
    const onHistory = (history) => schedules.push(history.describe());
    await simulate(core, { seed, numRuns, onHistory });
    return schedules;
  };
  const first = await schedulesOf(1, 100);
  expect(await schedulesOf(1, 100)).toEqual(first);
  expect(await schedulesOf(2, 10)).not.toEqual(first.slice(0, 10));
});

it("replays a failure from what it prints", async () => {
  const core = await loadCore({ mutation: MUTATIONS[0] });
  const run = { themes: [MUTATIONS[0].theme], endOnFailure: true };
  const { failure } = await simulate(core, { ...run, seed: 1, numRuns: 1000 });
  const [, seed, path] = /SEED=(\S+) REPLAY=(\S+)/.exec(failure);
  const again = await simulate(core, { ...run, seed: Number(seed), path, numRuns: 1 });
  expect(again.failure).toBe(failure);
});
