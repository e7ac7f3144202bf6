// Ranges of offsets in a text, and binary searches over sorted lists of them.

/** A range of a text, from the offset `start` up to but not including the offset `end`. */
export interface Span {
  start: number
  end: number
}

/**
 * Returns the index of the last item for which `keyOf(item) <= key`, or -1 if there is none. This
 * is a binary search, so `items` must be sorted by `keyOf`.
 */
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

/** Finds the last of `spans` that overlaps `span`. The list must be sorted and free of overlaps. */
export function findOverlap<Item extends Span>(
  spans: readonly Item[],
  span: Span
): Item | undefined {
  const last = spans[indexAtOrBefore(spans, span.end - 1, startOf)]
  return last && last.end > span.start ? last : undefined
}

/** Sorts spans and joins the ones that overlap, so that `findOverlap` can search them. */
export function mergeSpans(spans: Span[]): Span[] {
  const merged: Span[] = []
  for (const {start, end} of spans.toSorted(byStart)) {
    const last = merged.at(-1)
    if (last && start < last.end) last.end = Math.max(last.end, end)
    else merged.push({start, end})
  }
  return merged
}
