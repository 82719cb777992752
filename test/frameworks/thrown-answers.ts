import { it } from "vitest";

/** For an overlay whose /test/NAME logs in as NAME, and then throws a 404 or an Error. */
export function describeThrownAnswers({ visit }) {
  it("saves a request that throws a 404, and not one that throws an error", async () => {
    const visitor = await visit();
    await visitor.signIn();
    for (const name of ["missing", "broken"]) await visitor.fetch(`/test/${name}`);
    await visitor.open("/");
    await visitor.sees({ user: "missing" });
  });
}
