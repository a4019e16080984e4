/** Reads a list that scripts/unicode-data.js packed. */
export function unpack(packed: string): number[] {
  let value = 0
  return packed === '' ? [] : packed.split(' ').map((difference) => (value += parseInt(difference, 36)))
}
