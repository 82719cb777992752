import { SessionError } from "../api/errors.ts";
import type { Store } from "../api/store.ts";

export type GuardedStore = Required<Omit<Store, "maxSize">>;

/** The same store, but each call ends within `timeout` and fails only with a `SessionError`. */
export function guardStore(
  store: Store,
  timeout: number,
  onError?: (error: SessionError, key: string | undefined) => void,
): GuardedStore {
  const guard = <Result>(key: string | undefined, call: () => Promise<Result>) =>
    callStore(call, timeout, (error) => onError?.(error, key));
  return {
    atomic: store.atomic,
    get: (key) => guard(key, () => store.get(key)),
    put: (key, entry, options) => guard(key, () => store.put(key, entry, options)),
    delete: (key, expected) => guard(key, () => store.delete(key, expected)),
    async keysOf(owner) {
      const keysOf = store.keysOf?.bind(store);
      if (keysOf) return guard(undefined, () => keysOf(owner));
      throw new SessionError(
        "UNSUPPORTED",
        "This store has no `keysOf` method, so it cannot find a user's sessions.",
      );
    },
  };
}

/** A store call failed or timed out, so nobody knows whether it took effect. */
export function isOutage(error: unknown): boolean {
  return error instanceof SessionError && error.code === "STORE_UNAVAILABLE";
}

/** Makes one call to a store, with the same limit on its time and its errors. */
export function callStore<Result>(
  call: () => Promise<Result>,
  timeout: number,
  onError: (error: SessionError) => void,
): Promise<Result> {
  return new Promise((resolve, reject) => {
    let isOver = false;
    let timer: ReturnType<typeof setTimeout> | undefined;

    function startTimer(): void {
      if (isOver) return;
      const message = `The store gave no answer in ${timeout} ms.`;
      timer = setTimeout(() => fail(new SessionError("STORE_UNAVAILABLE", message)), timeout);
    }
    function succeed(result: Result): void {
      isOver = true;
      if (timer) clearTimeout(timer);
      resolve(result);
    }
    function fail(cause: unknown): void {
      if (isOver) return;
      isOver = true;
      clearTimeout(timer);
      const error = cause instanceof SessionError ? cause : unavailable(cause);
      onError(error);
      reject(error);
    }

    try {
      Promise.resolve(call()).then(succeed, fail);
      // A store in memory has answered by the next microtask, and is spared the cost of a timer.
      Promise.resolve().then(startTimer);
    } catch (error) {
      fail(error);
    }
  });
}

/**
 * Database clients put the failed command, values and all, in their errors' messages and fields.
 * So the cause is a new error with only the name, the code and the message up to its first quote,
 * bracket, address or record.
 */
function unavailable(original: unknown): SessionError {
  const { name, code, message = original } = Object(original);
  const text = typeof message === "string" ? message : "";
  const summary = text.slice(0, 200).replace(/(["'`[{(\n]|\w+:\/\/|\br\d+\.).*/s, "…");

  const cause = new Error(summary);
  if (isLabel(name)) cause.name = name;
  if (isLabel(code)) Object.assign(cause, { code });
  const reason = summary || (isLabel(code) ? code : cause.name);
  return new SessionError("STORE_UNAVAILABLE", `The store failed: ${reason}`, { cause });
}

function isLabel(value: unknown): value is string {
  return typeof value === "string" && /^\w{1,64}$/.test(value);
}
