import { authTargets } from "./auth-targets.js";
import { sessionTargets } from "./session-targets.js";

/**
 * Each makes `{ samples, check }`. The samples are good inputs. `check(text)` throws if the text is
 * handled wrongly, and otherwise tells whether it was accepted.
 */
export const targets = { ...sessionTargets, ...authTargets };
