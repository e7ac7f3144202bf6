// Timing helpers that the benchmarks share.

function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] as number
}

/** Returns the milliseconds that `work` takes. With `--expose-gc`, collects garbage first. */
export function time(work: () => unknown): number {
  globalThis.gc?.()
  const start = performance.now()
  work()
  return performance.now() - start
}

/**
 * Runs each task `rounds` times and returns the median of its results. The tasks take turns, and a
 * different one starts each round, so that noise affects them all equally.
 */
export function interleave<Name extends string>(
  tasks: Record<Name, () => number>,
  rounds: number
): Record<Name, number> {
  const results = (Object.keys(tasks) as Name[]).map((name): [Name, number[]] => [name, []])
  for (let round = 0; round < rounds; round++) {
    const first = round % results.length
    for (const [name, list] of [...results.slice(first), ...results.slice(0, first)]) {
      list.push(tasks[name]())
    }
  }
  return Object.fromEntries(results.map(([name, list]) => [name, median(list)])) as Record<
    Name,
    number
  >
}
