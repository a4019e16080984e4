/** Reads a list that scripts/unicode-data.js packed. */
export function unpack(packed: string): number[] {
  let value = 0
  return packed === '' ? [] : packed.split(' ').map((difference) => (value += parseInt(difference, 36)))
}

/** Reads a map that was packed as its keys and its values. */
export function unpackMap([keys, values]: readonly [string, string]): Map<number, number> {
  const targets = unpack(values)
  return new Map(unpack(keys).map((key, i) => [key, targets[i]!]))
}
