import { isOnWorkers } from "../runtime.ts";

/** Runs `work` once all earlier work on `key` is over. */
export type InTurn = <Result>(key: string, work: () => Promise<Result>) => Promise<Result>;

/** One call that hangs must not lock its session for good. */
const LONGEST_TURN = 30_000;

const queuesByStorage = new WeakMap<object, Map<string, Promise<void>>>();

/** The queues of one storage, which all the stores on it share. */
export function turnsOf(storage: object): InTurn {
  // A Worker's request may not wait for another's promise, which dies with that request.
  if (isOnWorkers()) return (_key, work) => work();

  const queues = queuesByStorage.get(storage) ?? new Map<string, Promise<void>>();
  queuesByStorage.set(storage, queues);

  return async (key, work) => {
    const previous = queues.get(key);
    let release = () => {};
    const turn = new Promise<void>((resolve) => {
      release = resolve;
    });
    queues.set(key, turn);

    await previous;
    const timer = setTimeout(release, LONGEST_TURN);
    try {
      return await work();
    } finally {
      clearTimeout(timer);
      release();
      if (queues.get(key) === turn) queues.delete(key);
    }
  };
}
