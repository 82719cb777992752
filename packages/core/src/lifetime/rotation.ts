import { DAY } from "../check/duration.ts";
import type { SessionRecord } from "../codec/record.ts";
import type { Lifetime } from "./expiry.ts";

/** Whether a token had been replaced, and its grace had run out, when its request arrived. */
export function isSuperseded(
  record: SessionRecord,
  generation: number,
  rules: Lifetime,
  arrivedAt: number,
): boolean {
  const behind = record.generation - generation;
  if (behind <= 0) return false;
  // Only the last rotation's time is kept, but rotations lie at least `rotateEvery` apart.
  const replacedBy = record.rotatedAt - (behind > 1 ? (behind - 1) * rules.rotateEvery : 0);
  return arrivedAt > replacedBy + rules.grace;
}

/**
 * The generation to send to a client that holds `token`, if its token should change. `outdated`
 * means that an older secret signed it.
 */
export function generationToOffer(
  record: SessionRecord,
  token: { generation: number; outdated: boolean },
  rules: Lifetime,
  now: number,
): number | undefined {
  const behind = record.generation - token.generation;
  if (behind < 0) return token.outdated ? token.generation : undefined;

  if (behind === 0 && now >= record.rotatedAt + rules.rotateEvery) return record.generation + 1;
  if (isRotationNear(record, rules, now)) return undefined;
  return behind === 1 || (behind === 0 && token.outdated) ? record.generation : undefined;
}

/** Just before a rotation the current token is not sent, because it could arrive after the next. */
export function isRotationNear(record: SessionRecord, rules: Lifetime, now: number): boolean {
  const { rotateEvery, grace } = rules;
  return now >= record.rotatedAt + rotateEvery - Math.min(grace, rotateEvery / 2);
}

/** With no rotation and no absolute timeout, only renewals can extend the cookie's 400 days. */
export function isCookieAging(record: SessionRecord, rules: Lifetime, now: number): boolean {
  return (
    rules.absolute === Infinity &&
    rules.rotateEvery === Infinity &&
    now - record.createdAt > 30 * DAY
  );
}

/** The record under a new identity, whose first token is issued now. */
export function restartRotation(record: SessionRecord, now: number): SessionRecord {
  return { ...record, lastSeenAt: now, generation: 0, rotatedAt: now };
}
