import { didYouMean } from '../../base/diagnostics/suggest.ts'
import { propertyNames, propertySet } from '../../base/unicode/properties.ts'
import { CODE_POINTS, subtract, type Ranges } from '../../base/unicode/ranges.ts'
import type { Cursor } from './cursor.ts'
import { classOfShorthand, refusePosixClass } from './habits.ts'
import type { ClassItem, Pattern } from './tree.ts'

const SIMPLE_ESCAPES: Readonly<Record<string, number>> = { a: 7, b: 8, f: 12, n: 10, r: 13, t: 9, v: 11, '\\': 92 }
const HEX_ESCAPE = /x([\da-fA-F]{2})|[uX]([\da-fA-F]{4})|U([\da-fA-F]{8})|u\{([\da-fA-F]{1,6})\}/y
const OCTAL_ESCAPE = /[0-3][0-7]{2}/y
const PROPERTY = /\\([pP])\{([^}\]\n]*)\}/y
const PLAIN_TEXT = /\w+/y
const LINE_END = /\\?(?:\r?\n|$)/y

/** Reads a quoted string from its opening quote, and returns its code points. */
export function readQuoted(cursor: Cursor): number[] {
  const start = cursor.position
  const quote = cursor.next
  const codes: number[] = []
  for (cursor.position++; !cursor.accept(quote);) {
    const plain = cursor.match(PLAIN_TEXT)?.[0] ?? ''
    for (let i = 0; i < plain.length; i++) codes.push(plain.charCodeAt(i))
    if (plain !== '') continue
    if (cursor.sees(LINE_END)) cursor.fail(start, `this string is not closed on its line; add ${quote}`)
    codes.push(...readCharacter(cursor, quote))
  }
  return codes
}

export function readClass(cursor: Cursor): Pattern {
  const start = cursor.position++
  const negated = cursor.accept('^')
  const items: ClassItem[] = []
  const read = (): number[] => {
    if (cursor.sees(LINE_END)) cursor.fail(start, 'this class is not closed on its line; add `]`')
    return readCharacter(cursor, ']-')
  }
  while (!cursor.accept(']')) {
    const itemStart = cursor.position
    if (cursor.next === '[') refusePosixClass(cursor)
    if (cursor.sees(PROPERTY)) {
      items.push(readProperty(cursor))
      continue
    }
    const singles = read()
    if (cursor.accept(/-(?!\])/y)) {
      if (cursor.sees(PROPERTY))
        cursor.fail(itemStart, 'a range cannot end in a Unicode property; write `\\-` for a hyphen')
      const [high, ...rest] = read() as [number, ...number[]]
      const low = singles.pop()!
      const span = cursor.from(itemStart)
      if (low > high)
        cursor.dialect.reporter.warn(span, 'swapped-range', 'this range runs backwards; its bounds are swapped')
      items.push({ set: [Math.min(low, high), Math.max(low, high) + 1], property: false, span })
      singles.push(...rest)
    }
    for (const code of singles) items.push({ set: [code, code + 1], property: false, span: cursor.from(itemStart) })
  }
  return { kind: 'class', items, negated, span: cursor.from(start) }
}

/** A property that stands in hundreds of rules is unpacked once, and later stages know it by its identity. */
const properties = new Map<string, Ranges>()

function readProperty(cursor: Cursor): ClassItem {
  const start = cursor.position
  const [, letter, query = ''] = cursor.match(PROPERTY)!
  const span = cursor.from(start)
  const set = properties.get(letter + query) ?? setOfProperty(letter!, query)
  if (!set) {
    const hint = didYouMean(query.replace(/.*=/, ''), propertyNames())
    return cursor.dialect.reporter.fail(span, 'unknown-property', `unknown Unicode property \`${query}\`${hint}`)
  }
  properties.set(letter + query, set)
  return { set, property: true, span }
}

function setOfProperty(letter: string, query: string): Ranges | undefined {
  const set = propertySet(query)
  return set && letter === 'P' ? subtract([0, CODE_POINTS], set) : set
}

/** Reads one character or escape. It is several codes only where `input-encoding = ascii` splits it into bytes. */
export function readCharacter(cursor: Cursor, escapable: string): number[] {
  const start = cursor.position
  const { reporter, bytesInLiterals } = cursor.dialect
  const escaped = cursor.accept('\\')
  if (escaped) {
    const hex = cursor.match(HEX_ESCAPE)
    if (hex) return [parseInt(hex.slice(1).join(''), 16)]
    const octal = cursor.match(OCTAL_ESCAPE)
    if (octal) return [parseInt(octal[0], 8)]
    if (cursor.accept(/[xXuU]/y))
      cursor.fail(start, 'a hexadecimal escape is `\\xHH`, `\\uHHHH`, `\\UHHHHHHHH` or `\\u{H…}`')
    if (cursor.accept(/[0-7]/y)) cursor.fail(start, 'an octal escape has three digits, from `\\000` to `\\377`')
  }
  const code = cursor.file.text.codePointAt(cursor.position)!
  const character = String.fromCodePoint(code)
  cursor.position += character.length
  if (escaped && Object.hasOwn(SIMPLE_ESCAPES, character)) return [SIMPLE_ESCAPES[character]!]
  if (escaped && !escapable.includes(character)) {
    const set = classOfShorthand(character)
    const hint = set ? `; for the class, write \`${set}\`` : ''
    reporter.warn(cursor.from(start), 'useless-escape', `\`\\${character}\` is just \`${character}\`${hint}`)
  }
  if (code === 0xfffd) {
    const message =
      'U+FFFD here suggests that the file is not valid UTF-8; save it as UTF-8, or write `\\uFFFD` if you mean it'
    reporter.error(cursor.from(start), 'source-encoding', message)
  }
  return bytesInLiterals && code > 0x7f ? [...new TextEncoder().encode(character)] : [code]
}
