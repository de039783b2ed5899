// Small enough that a slice takes a few milliseconds, however many posts arrive at once.
const SLICE = 20;

/**
 * A queue without repeats that is worked off one slice a task.
 * @template T
 * @param {(slice: T[]) => void} work
 */
export function workInSlices(work) {
  /** @type {Set<T>} */
  const waiting = new Set();
  let timer = 0;

  function next() {
    const slice = [...waiting.values().take(SLICE)];
    for (const entry of slice) waiting.delete(entry);
    timer = waiting.size ? setTimeout(next) : 0;
    work(slice);
  }

  return {
    /** @param {T} entry */
    add(entry) {
      waiting.add(entry);
      timer ||= setTimeout(next);
    },
    stop: () => clearTimeout(timer),
  };
}
