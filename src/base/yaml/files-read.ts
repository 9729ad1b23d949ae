/** Loading is synchronous, so only one list is ever being filled. */
let current: Set<string> | undefined;

/** Notes a path that the loader depends on, whether or not something is there. */
export function noteRead(path: string): void {
  current?.add(path);
}

/** Runs `load`, and adds every path that it reads or looks for to `paths`, even if it then fails. */
export function notingReads<T>(paths: Set<string>, load: () => T): T {
  const outer = current;
  current = paths;
  try {
    return load();
  } finally {
    current = outer;
  }
}
