import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import { runEpilogue } from "./epilogue.ts";
import { History } from "./history.ts";
import { Model } from "./model/model.ts";
import { plansOf } from "./plan.ts";
import { RULES } from "./rules/index.ts";
import { countSituations } from "./situations.ts";
import { World } from "./world.ts";

/**
 * Runs schedules until one breaks a rule. Returns how often each situation arose and, if one did
 * break, its `failure`. `options` may hold fast-check's, such as `path` and `endOnFailure`.
 */
export async function simulate(
  core,
  { rules = Object.keys(RULES), themes, onHistory, ...options },
) {
  const counts = {};
  const property = fc.asyncProperty(plansOf(themes), async (plan) => {
    // A schedule never gives way to the event loop, and the test runner has to report.
    await setImmediate();
    const history = new History(counts);
    const world = new World(core, plan, history);
    await world.run();
    await runEpilogue(world);
    onHistory?.(history);

    const model = new Model(plan, history);
    for (const rule of rules) {
      const [breach] = RULES[rule](model);
      if (!breach) continue;
      const { steps: _, ...settings } = plan;
      throw new Error(history.describe(JSON.stringify(settings), `Broken: ${rule}: ${breach}`));
    }
    countSituations(model);
  });

  const result = await fc.check(property, { unbiased: true, ...options });
  if (!result.failed) return { counts };
  const { errorInstance: error, seed, counterexamplePath } = result;
  const text = error.message.includes("Broken: ") ? error.message : error.stack;
  const only = themes ? ` THEMES=${themes}` : "";
  return { counts, failure: `${text}\nReplay:${only} SEED=${seed} REPLAY=${counterexamplePath}` };
}
