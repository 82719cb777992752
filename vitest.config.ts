import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { failOnSkip } from "./test/support/fail-on-skip.ts";
import { LongestFirst } from "./test/support/longest-first.ts";
import projects from "./vitest.workspace.ts";

export default defineConfig({
  test: {
    projects,
    // Vitest would leave one core free, which on a small machine is half of it.
    maxWorkers: availableParallelism(),
    sequence: { sequencer: LongestFirst },
    reporters: process.env.CI ? ["default", failOnSkip] : ["default"],
  },
});
