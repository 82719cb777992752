import { expect, it } from "vitest";
import { breachBy, MUTATIONS } from "../simulation/mutations.ts";

it.each(MUTATIONS.filter(({ isQuick }) => !isQuick))(
  "the simulation finds out if $name is taken out",
  async (mutation) => expect(await breachBy(mutation)).toContain(`Broken: ${mutation.breaks}: `),
);
