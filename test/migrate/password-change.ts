import type { SessionOptions } from "handstamp";

/** `passwordChangedAt` gives `undefined` for a user who has never changed it. */
export function afterPasswordChange(
  passwordChangedAt: (userId: string) => Promise<Date | undefined>,
): Pick<SessionOptions, "verify"> {
  return {
    verify: async ({ userId, authenticatedAt }) => {
      const changedAt = userId && (await passwordChangedAt(userId));
      return !changedAt || (authenticatedAt !== undefined && authenticatedAt >= changedAt);
    },
  };
}
