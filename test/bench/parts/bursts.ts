import { importRelease } from "../../release/release.ts";
import { hasNoPostgres, hasNoRedis } from "../../support/servers.ts";
import { redisVersion, versionOf } from "../launch.ts";
import { DATABASES, withBursts } from "../measure/bursts.ts";
import { median } from "../measure/statistics.ts";
import { figure, table } from "../report/format.ts";

const ROUND_TRIP = 50;

const BURSTS = [
  { title: "20, one server", requests: 20, servers: 1 },
  { title: "200, one server", requests: 200, servers: 1 },
  { title: "60, three servers", requests: 60, servers: 3 },
];

export const importToday = (subpath) => import(`handstamp${subpath.slice(1)}`);

async function cellOf(send, burst, rounds) {
  const results = [];
  try {
    for (let round = 0; round < rounds; round++) results.push(await send(burst));
  } catch (error) {
    if (error.code !== "STORE_CONFLICT") throw error;
    return "some fail with `STORE_CONFLICT`";
  }
  const [calls, roundTrips] = ["calls", "roundTrips"].map((name) =>
    median(results.map((result) => result[name])),
  );
  return `${figure(calls)} calls, ${figure(roundTrips)} round trips`;
}

export async function bursts(quick) {
  if (hasNoRedis() || hasNoPostgres()) throw new Error("It needs Redis and PostgreSQL.");
  const columnOf = (database, load, rounds) =>
    withBursts(database, load, ROUND_TRIP, async (send) => {
      const cells = [];
      for (const burst of BURSTS) cells.push(await cellOf(send, burst, rounds));
      return cells;
    });

  const columns = [];
  for (const database of Object.values(DATABASES)) {
    columns.push(await columnOf(database, importToday, quick ? 1 : 5));
  }
  if (!quick) columns.push(await columnOf(DATABASES.Redis, importRelease, 1));

  const heads = [...Object.keys(DATABASES), "Redis, first release"].slice(0, columns.length);
  const rows = BURSTS.map(({ title }, at) => [title, ...columns.map((cells) => cells[at])]);
  return {
    blocks: [table([["parallel `update`s", ...heads], ...rows])],
    versions: [
      `Node ${process.versions.node}`,
      await redisVersion(),
      ...["redis", "pg"].map(versionOf),
    ],
  };
}
