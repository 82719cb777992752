import { ENDINGS } from "./endings.ts";
import { LIMIT } from "./limit.ts";
import { ONCE } from "./once.ts";
import { ROTATION } from "./rotation.ts";
import { SIGNED_IN } from "./signed-in.ts";
import { WRITES } from "./writes.ts";

/** Each rule is given the model of one history, and yields a sentence for every breach in it. */
export const RULES = { ...WRITES, ...ENDINGS, ...SIGNED_IN, ...ROTATION, ...LIMIT, ...ONCE };
