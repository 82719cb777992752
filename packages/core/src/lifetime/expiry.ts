import { LONGEST_LIFE } from "../check/duration.ts";
import type { SessionRecord } from "../codec/record.ts";

/** The lifetime options, in milliseconds. One that is turned off is too long to be reached. */
export interface Lifetime {
  idle: number;
  absolute: number;
  minimum: number;
  renewEvery: number;
  rotateEvery: number;
  grace: number;
}

type Times = Pick<SessionRecord, "createdAt" | "lastSeenAt">;

export function expiryOf({ createdAt, lastSeenAt }: Times, rules: Lifetime): number {
  return Math.min(
    createdAt + rules.absolute,
    Math.max(createdAt + rules.minimum, lastSeenAt + rules.idle),
  );
}

export function isExpired(times: Times, rules: Lifetime, now: number): boolean {
  return now >= expiryOf(times, rules);
}

/** Whole seconds, and at least one: stores and browsers read zero as "never" or "at once". */
export function secondsUntil(deadline: number, now: number): number {
  return Math.max(1, Math.ceil(Math.min(deadline - now, LONGEST_LIFE) / 1000));
}

export function isRenewalDue({ lastSeenAt }: Times, rules: Lifetime, arrivedAt: number): boolean {
  return arrivedAt > lastSeenAt && arrivedAt - lastSeenAt >= rules.renewEvery;
}

/**
 * The record as used just now, or `undefined` if it has expired. A request counts as activity from
 * its arrival, so a slow one keeps its session, but a socket cannot wake one that has idled out.
 */
export function touch(
  record: SessionRecord,
  rules: Lifetime,
  arrivedAt: number,
  now: number,
): SessionRecord | undefined {
  const lastSeenAt = Math.max(record.lastSeenAt, arrivedAt);
  if (isExpired({ createdAt: record.createdAt, lastSeenAt }, rules, now)) return undefined;
  return { ...record, lastSeenAt: Math.max(lastSeenAt, now) };
}
