import { createHash } from "node:crypto";
import { parentPort, workerData } from "node:worker_threads";
import { createMutator } from "./mutate.js";
import { targets } from "./targets.js";

const { name, seed, rounds, progress } = workerData;

let draws = 0;
const below = (limit) =>
  createHash("sha1").update(`${seed} ${draws++}`).digest().readUInt32BE() % limit;

const { samples, check } = await targets[name]();
const mutate = createMutator(samples, below);

let accepted = 0;
for (let round = 1; round <= rounds; round++) {
  Atomics.store(progress, 0, round);
  const text = mutate();
  try {
    if (await check(text)) accepted++;
  } catch (error) {
    throw new Error(`${JSON.stringify(text.slice(0, 600))}\n${error.stack}`);
  }
}
parentPort.postMessage(accepted);
