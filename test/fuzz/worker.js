import crypto, { createHash } from "node:crypto";
import { syncBuiltinESMExports } from "node:module";
import { parentPort, workerData } from "node:worker_threads";
import { createMutator } from "./mutate.js";

const { name, seed, rounds, progress } = workerData;

let draws = 0;
const below = (limit) =>
  createHash("sha1").update(`${seed} ${draws++}`).digest().readUInt32BE() % limit;

// The samples hold ids, nonces and times. A run can be repeated only if those follow the seed too.
let fills = 0;
function fill(bytes) {
  const hash = createHash("shake128", { outputLength: bytes.length });
  bytes.set(hash.update(`${seed} ${fills++}`).digest());
  return bytes;
}
crypto.randomFillSync = fill;
globalThis.crypto.getRandomValues = fill;
Date.now = () => 1_800_000_000_000;
syncBuiltinESMExports();

const { targets } = await import("./targets.js");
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
