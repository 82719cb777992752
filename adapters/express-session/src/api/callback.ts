export type Callback<Result = void> = (error?: unknown, result?: Result) => void;

/**
 * Tells `callback` how `work` ended. It is called outside the promise, so what it throws is an
 * uncaught exception, as with any callback. Without one, a failure is left to whoever awaits `work`.
 */
export function report<Result>(work: Promise<Result>, callback: Callback<Result> | undefined) {
  work.then(
    (result) => callback && process.nextTick(callback, ...answerOf(result)),
    (error) => callback && process.nextTick(callback, error),
  );
  return work;
}

function answerOf(result: unknown): unknown[] {
  return result === undefined ? [] : [null, result];
}
