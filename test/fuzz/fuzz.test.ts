import { once } from "node:events";
import { Worker } from "node:worker_threads";
import { describe, expect, it, onTestFailed, onTestFinished } from "vitest";
import { targets } from "./targets.js";

// For a longer search, set FUZZ_ROUNDS and FUZZ_SEED, and raise --testTimeout.
const rounds = Number(process.env.FUZZ_ROUNDS ?? 1500);
const seed = process.env.FUZZ_SEED ?? "1";

describe(`${rounds} mutations, with the seed ${seed}`, () => {
  // In a thread of its own, so that the test's timeout can end a hang, and the heap has a limit.
  it.each(Object.keys(targets))("of %s cause no undocumented error and no hang", async (name) => {
    const progress = new Int32Array(new SharedArrayBuffer(4));
    const worker = new Worker(new URL("worker.js", import.meta.url), {
      workerData: { name, seed, rounds, progress },
      resourceLimits: { maxOldGenerationSizeMb: 64 },
      execArgv: [],
    });
    onTestFinished(() => worker.terminate());
    onTestFailed(() => console.error(`It stopped in round ${Atomics.load(progress, 0)}.`));

    // If all were refused, or none, the mutations would not be reaching the parser.
    const [accepted] = await once(worker, "message");
    expect(accepted).toBeGreaterThan(0);
    expect(accepted).toBeLessThan(rounds);
  });
});
