import { hasNoRedis, startRedis } from "../../support/servers.ts";
import { nameOf } from "../contenders/app.ts";
import { overHttp } from "../contenders/express.ts";
import { pathTo, redisVersion, startProgram, versionOf } from "../launch.ts";
import { repeat, signIn } from "../measure/crowd.ts";
import { CONNECTIONS, createLoad, wrk } from "../measure/http-load.ts";
import { median, withQuartiles } from "../measure/statistics.ts";
import { figure, table, times, withRange } from "../report/format.ts";

const FULL = { population: 10_000, warmUps: 2, rounds: 5 };
const QUICK = { population: 500, warmUps: 1, rounds: 1 };

const SERVERS = {
  handstamp: "Handstamp",
  dropIn: "`handstamp/express-session`",
  peer: "express-session",
  untouched: "express-session, `disableTouch`",
  bare: "no sessions",
};

/** Starts each server on one Redis, and gives `work` their addresses. */
export async function withServers(work) {
  const redis = await startRedis();
  const programs = [];
  try {
    const urls = {};
    for (const id of Object.keys(SERVERS)) {
      programs.push(await startProgram("express"));
      urls[id] = await programs.at(-1).call("start", { id, redisUrl: redis.url });
    }
    return await work(urls);
  } finally {
    await Promise.all(programs.map(({ stop }) => stop()));
    await redis.stop();
  }
}

async function signInAll(url, population) {
  const visitors = [];
  await repeat(population, CONNECTIONS, async (index) => {
    visitors.push(await signIn(overHttp(url), nameOf(index)));
  });
  return visitors;
}

/** For each server, the requests a second of each round: on one session, and on all. */
async function measureRates(urls, { population, warmUps, rounds }) {
  const ours = await signInAll(urls.handstamp, population);
  const dropIn = await signInAll(urls.dropIn, population);
  const theirs = await signInAll(urls.peer, population);
  const cells = Object.keys(SERVERS).flatMap((id) => {
    const visitors = { handstamp: ours, dropIn }[id] ?? theirs;
    return [visitors.slice(0, 1), visitors].map((some, column) => {
      const load = createLoad(urls[id], some, pathTo(`dist/${id}-${column}.cookies`));
      return { id, column, load, rates: [] };
    });
  });

  for (let round = 0; round < warmUps; round++) for (const { load } of cells) await load();
  for (let round = 0; round < rounds; round++) {
    for (const cell of round % 2 ? cells.toReversed() : cells) cell.rates.push(await cell.load());
  }
  return (id) => cells.filter((cell) => cell.id === id).map(({ rates }) => rates);
}

export async function express(quick) {
  if (!wrk) throw new Error("It needs wrk: `apt-get install wrk` or `brew install wrk`.");
  if (hasNoRedis()) throw new Error("It needs Redis.");
  const plan = quick ? QUICK : FULL;
  const ratesOf = await withServers((urls) => measureRates(urls, plan));

  const ratiosOf = (id) =>
    ratesOf(id).map((rates, column) =>
      median(rates.map((rate, round) => rate / ratesOf("peer")[column][round])),
    );
  const rows = [
    ["reads a second", "one session", `${figure(plan.population)} sessions`, "÷ express-session"],
    ...Object.entries(SERVERS).map(([id, name]) => [
      name,
      ...ratesOf(id).map((rates) => withRange(withQuartiles(rates))),
      ratiosOf(id).map(times).join(", "),
    ]),
  ];
  const packages = ["express", "express-session", "connect-redis", "redis"].map(versionOf);
  return {
    blocks: [table(rows)],
    versions: [`Node ${process.versions.node}`, await redisVersion(), ...packages],
  };
}
