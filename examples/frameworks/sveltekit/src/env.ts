import { defineEnvVars } from "@sveltejs/kit/env";

// The build has neither, so both may be unset.
const optional = { schema: (value: string | undefined) => value };

export const variables = defineEnvVars({ SESSION_SECRET: optional, REDIS_URL: optional });
