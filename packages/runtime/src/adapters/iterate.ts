/** What every built-in iterator inherits: `[Symbol.iterator]`, and `map`, `filter` and the like where they exist. */
const ITERATOR: object = /* @__PURE__ */ (() => Object.getPrototypeOf(Object.getPrototypeOf([].keys())))()

/** Iterates over what a function returns until that is `undefined`. An engine can inline this, unlike a generator. */
export function iterate<T>(read: () => T | undefined): IterableIterator<T> {
  const iterator = Object.create(ITERATOR) as IterableIterator<T>
  iterator.next = () => {
    const value = read()
    return { value, done: value === undefined } as IteratorResult<T>
  }
  return iterator
}
