import { redisStore } from "handstamp/stores/redis";
import { Redis } from "ioredis";
import { REDIS_URL } from "$app/env/private";

// It connects on first use, and so not during the build. Without a store, sessions are sealed in
// their cookies.
export const store = REDIS_URL
  ? redisStore(new Redis(REDIS_URL, { lazyConnect: true }))
  : undefined;
