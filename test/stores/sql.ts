/** Runs one statement with any of the SQL clients, and returns its rows. */
export async function runSql(client, sql) {
  if (client.query) {
    const result = await client.query(sql);
    return Array.isArray(result) ? result[0] : result.rows;
  }
  if (client.execute) return (await client.execute(sql)).rows;
  const statement = client.prepare(sql);
  return statement.reader ? statement.all() : statement.run();
}

export function dialectOf(name) {
  if (name.startsWith("mysql2")) return "mysql";
  return name === "pg" ? "postgres" : "sqlite";
}

/** Adds the rows numbered `from` to `to`, ten to an owner, straight to the table. */
export function fill(client, name, table, { from = 1, to, expiresAt }) {
  const columns = `${table} (id, value, version, owner, expires_at)`;
  const row = `'key' || n, 'value', 'version', 'owner' || (n / 10), ${expiresAt}`;
  const numbers = Array.from({ length: to - from + 1 }, (_, at) => from + at);
  const sql = {
    postgres: `INSERT INTO ${columns} SELECT ${row} FROM generate_series(${from}, ${to}) AS n`,
    mysql: `INSERT INTO ${columns} SELECT CONCAT('key', n), 'value', 'version', CONCAT('owner', n DIV 10), ${expiresAt} FROM JSON_TABLE('${JSON.stringify(numbers)}', '$[*]' COLUMNS (n INT PATH '$')) AS numbers`,
    sqlite: `WITH RECURSIVE numbers(n) AS (SELECT ${from} UNION ALL SELECT n + 1 FROM numbers WHERE n < ${to}) INSERT INTO ${columns} SELECT ${row} FROM numbers`,
  };
  return runSql(client, sql[dialectOf(name)]);
}
