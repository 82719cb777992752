import { command, getRequestEvent } from "$app/server";
import { act } from "../steps";

export const takeSteps = command("unchecked", (steps: string) => {
  const event = getRequestEvent();
  return act(event, new URL(`/?do=${steps}`, event.request.url));
});
