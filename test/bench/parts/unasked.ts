import { runProgram } from "../launch.ts";
import { median, withConfidence } from "../measure/statistics.ts";
import { figure, table, withRange } from "../report/format.ts";

const percent = (share) => `${share < 0 ? "−" : "+"}${Math.abs(share * 100).toFixed(1)}%`;

function row(title, samples) {
  const [wrapped, control] = ["wrapped", "control"].map((name) =>
    withConfidence(samples.map((sample) => sample[name] / sample.bare - 1)),
  );
  return [
    title,
    figure(median(samples.map(({ bare }) => bare))),
    figure(median(samples.map((sample) => sample.wrapped - sample.bare))),
    withRange(wrapped, percent),
    withRange(control, percent),
  ];
}

export async function unasked(quick) {
  const plan = { rounds: quick ? 60 : 360, handfuls: 4 };
  const { calls, whole } = await runProgram("unasked", "node", plan);
  const rows = [
    ["timed", "bare, µs", "added, µs", "added", "control"],
    row("the handler's call", calls),
    row("the whole request", whole),
  ];
  return { blocks: [table(rows)], versions: [`Node ${process.versions.node}`] };
}
