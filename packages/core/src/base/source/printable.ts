/** What a terminal would act on: controls but the tab, line separators, and the marks that reorder text. */
const UNPRINTABLE = /[^\P{Cc}\t]|[\u2028-\u202e\u2066-\u2069]/gu

/** A name or a message, with an escape such as `\x1b` for each character that is not plain text. */
export function printable(text: string): string {
  return text.replace(UNPRINTABLE, (character) => {
    const code = character.charCodeAt(0)
    return code > 0xff ? `\\u${code.toString(16)}` : `\\x${code.toString(16).padStart(2, '0')}`
  })
}

/** A line of code, with U+FFFD for each such character, so that no column moves. */
export function printableLine(line: string): string {
  return line.replace(UNPRINTABLE, '\uFFFD')
}
