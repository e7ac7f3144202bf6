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
