import { execFile } from "node:child_process";
import { promisify } from "node:util";
import { expect, it } from "vitest";

const program = (change) => `
  import { createSessions, memoryStore } from "handstamp";
  const sessions = createSessions({ secret: "x".repeat(32), store: memoryStore() });
  const exchange = sessions.open(new Request("https://localhost/"));
  const session = await exchange.load();
  const item = "x".repeat(36);
  for (let count = 0; count < 3000; count++) ${change};
  await exchange.commit(new Response());
  console.log((await sessions.inspect(session.id)).get("list").length);
`;

it.each([
  'session.update("list", (list = []) => [...list, item])',
  'session.set("list", [...(session.get("list") ?? []), item])',
])("keeps only the last of 3,000 values, in a heap of 48 MB: %s", async (change) => {
  const args = ["--max-old-space-size=48", "--input-type=module", "--eval", program(change)];
  const { stdout } = await promisify(execFile)(process.execPath, args, {
    cwd: import.meta.dirname,
  });
  expect(stdout).toBe("3000\n");
});
