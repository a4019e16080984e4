/**
 * What JSON leaves as it is, though a terminal would act on it or a reader could not see it: controls, separators, spaces
 * other than the plain one, and format characters. The joiner and the tags stay, since emoji are made with them.
 */
const HIDDEN = /(?!\u200d|[\n \u{e0020}-\u{e007f}])[\p{Cc}\p{Z}\p{Cf}]/gu

/** JSON that is safe to print. For a string, that is the text in quotes and on one line. */
export function toJson(value: unknown, indent?: number): string {
  return JSON.stringify(value, undefined, indent).replace(HIDDEN, (found) => found.split('').map(escapeUnit).join(''))
}

function escapeUnit(unit: string): string {
  return `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`
}
