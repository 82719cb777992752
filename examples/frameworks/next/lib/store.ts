import type { Store } from "handstamp";
import { redisStore } from "handstamp/stores/redis";
import { Redis } from "ioredis";

const url = process.env.REDIS_URL;
const shared = globalThis as { sessionStore?: Store };

// Next.js evaluates this module several times, and also during the build. So there is one store for
// the process, and it connects on first use. Without one, sessions are sealed in their cookies.
if (url) shared.sessionStore ??= redisStore(new Redis(url, { lazyConnect: true }));
export const store = shared.sessionStore;
