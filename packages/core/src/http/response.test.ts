import { describe, expect, it } from "vitest";
import { amend } from "./response.ts";

// test/runtimes checks real responses on each runtime. None of those locks a 101's headers.

describe("a 101 whose headers cannot be changed", () => {
  const upgrade = { status: 101, headers: Response.redirect("https://app.test").headers };
  const apply = (headers) => headers.append("vary", "Cookie");

  it("is sent as it is when no token is owed", () => {
    expect(amend(upgrade, { isPersonal: true, isRequired: false, apply })).toBe(upgrade);
  });

  it("is an error when one is", () => {
    expect(() => amend(upgrade, { isPersonal: true, isRequired: true, apply })).toThrow(
      "has a token to send",
    );
  });
});
