import { readFileSync } from "node:fs";
import { compile, startWorker, versionOf } from "../launch.ts";
import { figure, table, times } from "../report/format.ts";

const WORKERS = { handstamp: "Handstamp", "iron-session": "iron-session", bare: "no sessions" };

/** For each Worker, its size and the milliseconds of each round. */
export async function measureColdStarts(rounds) {
  const rows = [];
  for (const [program, name] of Object.entries(WORKERS)) {
    const file = await compile(`first-request/${program}`, "workerd", { minify: true });
    rows.push({ name, code: readFileSync(file, "utf8"), samples: [] });
  }
  const loader = await startWorker("cold-start", { workerLoaders: { LOADER: {} } });
  try {
    for (let round = 0; round < rounds; round++) {
      for (const { code, samples } of round % 2 ? rows.toReversed() : rows) {
        samples.push((await loader.call({ code })).took);
      }
    }
  } finally {
    await loader.stop();
  }
  return rows;
}

/** The clock counts whole milliseconds, so a mean says more than a median. Outliers are left out. */
function middleMean(samples) {
  const quarter = Math.floor(samples.length / 4);
  const middle = samples.toSorted((a, b) => a - b).slice(quarter, samples.length - quarter);
  return middle.reduce((sum, sample) => sum + sample) / middle.length;
}

export async function coldStart(quick) {
  const results = await measureColdStarts(quick ? 10 : 100);
  const peer = middleMean(results[1].samples);
  const rows = results.map(({ name, code, samples }) => {
    const took = middleMean(samples);
    return [name, figure(code.length / 1024), figure(took), times(took / peer)];
  });
  return {
    blocks: [table([["", "minified KiB", "ms", "÷ iron-session"], ...rows])],
    versions: [`workerd of ${versionOf("miniflare")}`, versionOf("iron-session")],
  };
}
