// Respells a token set's regular expressions for re2c and flex. It knows only the syntax that the token sets use.

const CHARACTER = String.raw`\\x[0-9a-f]{2}|\\u[0-9a-f]{4}|\\.|[^\\]`
const PIECE = new RegExp(
  String.raw`\[(?<negated>\^?)(?<members>(?:\\.|[^\]\\])*)\]|(?<operator>\(\?:|[)|*+?]|\{\d+\})|${CHARACTER}`,
  'g',
)
const RANGE = new RegExp(`(${CHARACTER})(?:-(${CHARACTER}))?`, 'g')
const CONTROLS = { '\\t': 9, '\\n': 10, '\\r': 13 }

function codeOf(spelling) {
  if (spelling.length > 2) return parseInt(spelling.slice(2), 16)
  return CONTROLS[spelling] ?? spelling.charCodeAt(spelling.length - 1)
}

/** `printClass` is given each class or single character as inclusive ranges. */
function respell(pattern, printClass) {
  const pieces = Array.from(pattern.source.matchAll(PIECE), ({ 0: text, groups: { negated, members, operator } }) => {
    if (operator) return operator.replace('?:', '')
    const ranges = Array.from((members ?? text).matchAll(RANGE), ([, low, high = low]) => [codeOf(low), codeOf(high)])
    return printClass(ranges, Boolean(negated))
  })
  return pieces.join('')
}

function escape(code) {
  const character = String.fromCharCode(code)
  if (/\w/.test(character)) return character
  return code < 0x100 ? `\\x${code.toString(16).padStart(2, '0')}` : `\\u${code.toString(16).padStart(4, '0')}`
}

function bracket(ranges, negated = false) {
  const members = ranges.map(([low, high]) => (low === high ? escape(low) : `${escape(low)}-${escape(high)}`))
  return `[${negated ? '^' : ''}${members.join('')}]`
}

/** A scanner that ends at a NUL sentinel must keep it out of every class. */
export function toRe2c(pattern, { sentinel }) {
  return respell(pattern, (ranges, negated) => bracket(negated && sentinel ? [...ranges, [0, 0]] : ranges, negated))
}

/** Splits a range of the basic plane until each byte of its UTF-8 form varies independently. */
function byteSequences(low, high) {
  const split = (at) => [...byteSequences(low, at), ...byteSequences(at + 1, high)]
  for (const last of [0x7f, 0x7ff]) if (low <= last && last < high) return split(last)
  for (const mask of high > 0x7f ? [0x3f, 0xfff] : []) {
    if ((low | mask) === (high | mask)) continue
    if ((low & mask) !== 0) return split(low | mask)
    if ((high & mask) !== mask) return split((high & ~mask) - 1)
  }
  const [first, last] = [low, high].map((code) => Buffer.from(String.fromCharCode(code)))
  return [Array.from(first, (byte, i) => bracket([[byte, last[i]]])).join('')]
}

/** flex reads bytes. Its negated classes take any other byte, so it does not validate UTF-8 as the others do. */
export function toFlex(pattern) {
  return respell(pattern, (ranges, negated) => {
    if (ranges.length === 0) return bracket([[0, 0xff]])
    if (ranges.every(([, high]) => high < 0x80)) return bracket(ranges, negated)
    return `(${ranges.flatMap(([low, high]) => byteSequences(low, high)).join('|')})`
  })
}
