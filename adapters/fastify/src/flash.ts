import { isDeepStrictEqual } from "node:util";
import type { Session } from "@handstamp/core";

/** The key under which @fastify/flash keeps a list of messages for each type. */
export const FLASH_KEY = "flash";

type Messages = Record<string, unknown[]>;

export function isMessages(value: unknown): value is Messages {
  return typeof value === "object" && value !== null && Object.values(value).every(Array.isArray);
}

/**
 * @fastify/flash sets all the messages anew each time that it adds or takes some, or only looks.
 * Saving just the difference keeps those that parallel requests add, and lets a page that finds
 * none write nothing, and start no session.
 */
export function setMessages(session: Session, messages: Messages): void {
  const before = toMessages(session.get(FLASH_KEY));
  const taken = without(before, messages);
  const added = without(messages, before);
  if (taken.size === 0 && added.size === 0) return;

  session.update(FLASH_KEY, (newest) => {
    const lists = without(toMessages(newest), Object.fromEntries(taken));
    for (const [type, list] of added) lists.set(type, [...(lists.get(type) ?? []), ...list]);
    return lists.size > 0 ? Object.fromEntries(lists) : undefined;
  });
}

function toMessages(value: unknown): Messages {
  return isMessages(value) ? value : {};
}

/** The lists that are left of `all` when each of `some` has been removed once. None is empty. */
function without(all: Messages, some: Messages): Map<string, unknown[]> {
  const lists = new Map<string, unknown[]>();
  for (const [type, list] of Object.entries(all)) {
    const left = [...list];
    for (const message of Object.hasOwn(some, type) ? (some[type] ?? []) : []) {
      const index = left.findIndex((each) => isDeepStrictEqual(each, message));
      if (index >= 0) left.splice(index, 1);
    }
    if (left.length > 0) lists.set(type, left);
  }
  return lists;
}
