/** Returns a getter that calls `make` on first use and returns the cached value after that. */
export function lazy<Value>(make: () => Value): () => Value {
  let value: Value | undefined
  return () => {
    value ??= make()
    return value
  }
}

/** Wraps `work` in a cache, so that it runs only once for each distinct key. */
export function memoize<Key, Result>(work: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, Result>()
  return (key) => {
    if (!results.has(key)) results.set(key, work(key))
    return results.get(key) as Result
  }
}

/**
 * Wraps `work` in a cache for objects that may have changed since they were last seen. A result is
 * reused only while the object, or a copy of the last one, has the same keys and values.
 */
export function memoizeByContent<Input extends Readonly<Record<string, unknown>>, Result>(
  work: (input: Input) => Result
): (input: Input) => Result {
  type Entry = {keys: string[]; values: unknown[]; result: Result}
  const entries = new WeakMap<Input, Entry>()
  let last: Entry | undefined
  return (input) => {
    const keys = Object.keys(input)
    const known = entries.get(input) ?? last
    const isCurrent =
      known?.keys.length === keys.length &&
      keys.every((key, index) => key === known.keys[index] && input[key] === known.values[index])
    last = isCurrent ? known : {keys, values: Object.values(input), result: work(input)}
    entries.set(input, last)
    return last.result
  }
}
