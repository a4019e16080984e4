/** The value under a key, which is made and stored on first use. */
export function ensure<Key, Value>(map: Map<Key, Value>, key: Key, make: () => Value): Value {
  let value = map.get(key)
  if (value === undefined) map.set(key, (value = make()))
  return value
}

/** Numbers keys from 0, in the order in which they are first asked for. */
export function numberOf<Key>(numbers: Map<Key, number>, key: Key): number {
  return ensure(numbers, key, () => numbers.size)
}
