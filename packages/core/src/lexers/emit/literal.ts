/** These would end a script in a page, or reach a terminal as more than text. JSON leaves them as they are. */
const NOT_PLAIN = /<(?=\/?script|!--)|[\x7f-\x9f\u2028\u2029]/gi

export function literalOf(value: unknown): string {
  return JSON.stringify(value).replace(NOT_PLAIN, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)
}
