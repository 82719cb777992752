import { hasMethods, invalidOption } from "@handstamp/core/internal";
import type { Connection, Parameter, Statement } from "./dialect.ts";

interface PromisePool {
  execute(
    options: { sql: string; rowsAsArray: boolean; nestTables: boolean },
    parameters: (Parameter | Uint8Array)[],
  ): Promise<[unknown, unknown]>;
}

/** What the same pool is asked when statements are not prepared. */
interface TextPool {
  query(options: { sql: string }): Promise<[unknown, unknown]>;
}

/** A pool or connection of `mysql2/promise`, or of `mysql2` itself. */
export type MysqlPoolLike = PromisePool | { promise(): PromisePool };

/** Whatever shape the pool is set to give its rows. */
const PLAIN_ROWS = { rowsAsArray: false, nestTables: false };

export function connectMysql(client: MysqlPoolLike, prepare: boolean): Connection {
  // The mariadb package, which has `batch`, has the same methods and answers in another shape.
  if (!hasMethods(client, "execute", "query") || hasMethods(client, "batch")) {
    throw unusableClient();
  }
  const pool = ("promise" in client ? client.promise() : client) as PromisePool & TextPool;

  async function run(...[sql, parameters]: Statement): Promise<unknown> {
    const answer = await (prepare
      ? pool.execute({ sql, ...PLAIN_ROWS }, parameters.map(encode))
      : pool.query({ sql: withLiterals(sql, parameters), ...PLAIN_ROWS }));
    return Object(answer)[0];
  }

  // An answer of another shape must not be taken for a missing session, or for a refused write.
  return {
    async read(...statement) {
      const rows = await run(...statement);
      if (Array.isArray(rows)) return rows;
      throw unusableClient();
    },
    async write(...statement) {
      const { affectedRows } = Object(await run(...statement));
      if (affectedRows !== undefined) return affectedRows;
      throw unusableClient();
    },
  };
}

/**
 * mysql2 would encode text in the connection's character set, and silently change what that lacks.
 * Its older versions take only a `Buffer`, which every runtime that can run it has.
 */
function encode(parameter: Parameter): Parameter | Uint8Array {
  const isWide = typeof parameter === "string" && /[\u0080-\uffff]/.test(parameter);
  return isWide ? Buffer.from(parameter) : parameter;
}

/**
 * Text goes in as hexadecimal, which needs no escaping. mysql2's own escaping is safe only in some
 * of the server's SQL modes and character sets.
 */
function withLiterals(sql: string, parameters: Parameter[]): string {
  let count = 0;
  return sql.replaceAll("?", () => {
    const parameter = parameters[count++] ?? null;
    if (typeof parameter === "string") return `x'${Buffer.from(parameter).toString("hex")}'`;
    return parameter === null ? "NULL" : `${Number(parameter)}`;
  });
}

function unusableClient() {
  return invalidOption(
    "pool",
    "must be a pool or connection of mysql2, not a URL, options, a promise or another client: mysqlStore(createPool(url)). For a connection each time, pass { open, close }.",
  );
}
