function median(numbers: number[]): number {
  return numbers.toSorted((a, b) => a - b)[numbers.length >> 1] as number
}

/** The milliseconds that `work` takes, with garbage collected first. Needs `--expose-gc`. */
export function time(work: () => unknown): number {
  globalThis.gc?.()
  const start = performance.now()
  work()
  return performance.now() - start
}

/** The median of each task's results. Tasks take turns, also at going first, so that noise falls on all alike. */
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
