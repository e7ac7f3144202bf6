/** A stretch of a text, from the offset `start` to just before the offset `end`. */
export interface Span {
  start: number
  end: number
}

/** The index of the last item whose key is at most `key`, in items sorted by it; or -1. */
export function indexAtOrBefore<Item>(
  items: readonly Item[],
  key: number,
  keyOf: (item: Item) => number
): number {
  let low = 0
  let high = items.length
  while (low < high) {
    const middle = (low + high) >>> 1
    if (keyOf(items[middle] as Item) <= key) low = middle + 1
    else high = middle
  }
  return low - 1
}

export function startOf({start}: {start: number}): number {
  return start
}

export function byStart(one: {start: number}, other: {start: number}): number {
  return one.start - other.start
}

/** The last of `spans`, which are in order and apart, that overlaps `span`. */
export function findOverlap<Item extends Span>(
  spans: readonly Item[],
  span: Span
): Item | undefined {
  const last = spans[indexAtOrBefore(spans, span.end - 1, startOf)]
  return last && last.end > span.start ? last : undefined
}
