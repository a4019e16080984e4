import { choice, sequence, type Expression } from '../../automata/expression.ts'
import { intersect, pairsOf, union, type Ranges } from '../../base/unicode/ranges.ts'
import type { Encoding } from './settings.ts'

/** The code points that take several code units: each unit is `base` plus `bits` bits of the code point less `bias`. */
interface Form {
  readonly codePoints: Ranges
  readonly bias: number
  readonly bits: number
  readonly bases: readonly number[]
}

const UTF8: readonly Form[] = [
  { codePoints: [0x80, 0x800], bias: 0, bits: 6, bases: [0xc0, 0x80] },
  { codePoints: [0x800, 0x10000], bias: 0, bits: 6, bases: [0xe0, 0x80, 0x80] },
  { codePoints: [0x10000, 0x110000], bias: 0, bits: 6, bases: [0xf0, 0x80, 0x80, 0x80] },
]
const UTF16: readonly Form[] = [{ codePoints: [0x10000, 0x110000], bias: 0x10000, bits: 10, bases: [0xd800, 0xdc00] }]

/** The code-unit sequences of a set of code points. */
export function encodeSet(set: Ranges, encoding: Encoding): Expression {
  const forms = encoding === 'utf8' ? UTF8 : encoding === 'utf16' ? UTF16 : []
  const firstLong = forms[0]?.codePoints[0] ?? Infinity
  if ((set.at(-1) ?? 0) <= firstLong) return { kind: 'units', set }
  const short = intersect(set, [0, firstLong])
  const items: Expression[] = short.length > 0 ? [{ kind: 'units', set: short }] : []
  const known = new Map<string, Expression>()
  for (const { codePoints, bias, bits, bases } of forms) {
    const part = intersect(set, codePoints).map((bound) => bound - bias)
    if (part.length > 0) items.push(encodeDigits(part, bits, bases, known))
  }
  return choice(items)
}

/** A trie over the units, in which first units with the same continuations share a branch. Equal ends are one object. */
function encodeDigits(
  set: Ranges,
  bits: number,
  [base, ...rest]: readonly number[],
  known: Map<string, Expression>,
): Expression {
  if (rest.length === 0) return { kind: 'units', set: set.map((bound) => bound + base!) }
  const step = 1 << (bits * rest.length)
  const branches = new Map<string, { tail: Ranges; heads: Ranges[] }>()
  const addBranch = (from: number, to: number, tail: Ranges): void => {
    const key = tail.join()
    const branch = branches.get(key) ?? branches.set(key, { tail, heads: [] }).get(key)!
    branch.heads.push([base! + from, base! + to])
  }
  const partial = new Map<number, number[]>()
  for (const [start, end] of pairsOf(set)) {
    const [firstWhole, endWhole] = [Math.ceil(start / step), Math.floor(end / step)]
    if (firstWhole < endWhole) addBranch(firstWhole, endWhole, [0, step])
    for (const digit of new Set([Math.floor(start / step), Math.floor((end - 1) / step)])) {
      if (digit >= firstWhole && digit < endWhole) continue
      const tail = partial.get(digit) ?? partial.set(digit, []).get(digit)!
      tail.push(Math.max(start - digit * step, 0), Math.min(end - digit * step, step))
    }
  }
  for (const [digit, tail] of partial) addBranch(digit, digit + 1, tail)
  return choice(
    [...branches].map(([text, { tail, heads }]) => {
      const key = `${rest.length} ${text}`
      if (!known.has(key)) known.set(key, encodeDigits(tail, bits, rest, known))
      return sequence([{ kind: 'units', set: union(heads) }, known.get(key)!])
    }),
  )
}
