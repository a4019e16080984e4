// Counts columns as a terminal does. The runtime can import nothing, so its `text/carets.ts` has the same patterns.

/**
 * A flag, an emoji with its modifier and all that is joined to it, or any other character. Those in the group take no
 * column: marks, format characters but the soft hyphen, and the vowels and final consonants of decomposed Hangul.
 */
const GLYPH =
  /\p{RI}{2}|\p{ExtPict}(?:\p{EMod}|\ufe0f|\u200d\p{ExtPict})*|[#*\d]\ufe0f|((?!\xad)[\p{Mn}\p{Me}\p{Cf}\u1160-\u11ff\ud7b0-\ud7ff])|[^]/gu

/** Emoji, and the blocks that Unicode's East Asian Width has as wide or fullwidth. */
const WIDE =
  /\p{EPres}|\ufe0f|[\u1100-\u115f\u2329\u232a\u2e80-\u303e\u3041-\ua4cf\ua960-\ua97f\uac00-\ud7a3\uf900-\ufaff\ufe10-\ufe19\ufe30-\ufe6f\uff01-\uff60\uffe0-\uffe6\u{16fe0}-\u{1b2ff}\u{1f200}-\u{1f265}\u{20000}-\u{3fffd}]/u

/**
 * The row that goes under a line of text, with carets under the code units from `start` to `end`. It has at least one. It
 * copies the tabs before them, so it fits whatever the tab stops are. A tab among the carets has to be shown as a space.
 */
export function caretsUnder(line: string, start: number, end: number): string {
  let lead = ''
  let carets = ''
  /** The blank for the last glyph that takes room. What takes none is drawn on that. */
  let last = ''
  for (const { 0: glyph, 1: attached, index } of line.matchAll(GLYPH)) {
    if (index >= end && index > start) break
    const blank = glyph === '\t' ? glyph : ' '.repeat(attached ? 0 : widthOfGlyph(glyph))
    if (index + glyph.length <= start) {
      lead += blank
      last = blank || last
    } else if (attached && !carets && last !== '\t') {
      lead = lead.slice(0, lead.length - last.length)
      carets = last
      last = ''
    } else carets += blank
  }
  return lead + '^'.repeat((start < end && carets.length) || 1)
}

/** The columns that a text without tabs takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length
  let width = 0
  for (const [glyph, attached] of text.matchAll(GLYPH)) if (!attached) width += widthOfGlyph(glyph)
  return width
}

function widthOfGlyph(glyph: string): number {
  return WIDE.test(glyph) ? 2 : 1
}
