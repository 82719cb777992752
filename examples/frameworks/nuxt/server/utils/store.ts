import { redisStore } from "handstamp/stores/redis";
import { Redis } from "ioredis";

// It connects on first use, and so not during the build. Without a store, sessions are sealed in
// their cookies.
const url = process.env.REDIS_URL;
export const store = url ? redisStore(new Redis(url, { lazyConnect: true })) : undefined;
