export type Limiter = <T>(task: () => Promise<T>) => Promise<T>;

/** Runs tasks in order, at most `width` at once. If `width` is a function, it is called whenever a task arrives or ends. */
export function limiter(width: number | (() => number)): Limiter {
  const waiting: (() => void)[] = [];
  let running = 0;
  const admit = (): void => {
    while (waiting.length > 0 && running + 1 <= (typeof width === 'number' ? width : width())) {
      running++;
      waiting.shift()?.();
    }
  };
  return async (task) => {
    await new Promise<void>((start) => {
      waiting.push(start);
      admit();
    });
    try {
      return await task();
    } finally {
      running--;
      admit();
    }
  };
}
