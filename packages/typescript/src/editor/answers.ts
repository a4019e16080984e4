// The language service answers in terms of expanded code. Its many shapes of answer spell places in a few ways only,
// so one walk brings them all back to the specs.
import { unique, type Place } from '../problem.ts'
import type { Expansion } from '../spec/expansion.ts'
import type { TextSpan } from './server.ts'
import type { Specs } from './specs.ts'

/** What becomes of an item in generated code: it is left out, or it points at the block. */
export type Generated = 'drop' | 'block'

/** Of those that an item has, the first says where it is, and the others what surrounds it. */
const SPAN_KEYS = [
  'textSpan',
  'selectionSpan',
  'span',
  'triggerSpan',
  'applicableSpan',
  'replacementSpan',
  'optionalReplacementSpan',
  'contextSpan',
]

type Item = Record<string, unknown>

const isItem = (value: unknown): value is Item =>
  typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype

export function spanOf({ start, end }: Place): TextSpan {
  return { start, length: end - start }
}

/** Translates an answer to a question about `file`. An item that has no place in a spec becomes `undefined`. */
export function translate<T>(answer: T, file: string, specs: Specs, generated: Generated): T | undefined {
  if (Array.isArray(answer)) {
    const items = answer.map((item: unknown) => translate(item, file, specs, generated))
    if (items.every((item, i) => item === answer[i])) return answer
    const kept = items.filter((item) => item !== undefined)
    return unique(kept, (item, i) => identityOf(item) ?? i) as T
  }
  if (!isItem(answer)) return answer
  const fileKey = ['fileName', 'file'].find((key) => typeof answer[key] === 'string')
  const owner = fileKey ? (answer[fileKey] as string) : file
  const expansion = specs.known(owner)
  const moved = expansion ? moveItem(answer, fileKey, expansion, specs, generated) : answer
  if (!moved) return undefined
  let result = moved
  for (const [key, value] of Object.entries(moved)) {
    const inner =
      typeof value === 'object' && !SPAN_KEYS.includes(key) ? translate(value, owner, specs, generated) : value
    if (inner !== value) result = { ...result, [key]: inner }
  }
  return result as T
}

/** The copies of an action give the same item several times. */
function identityOf(item: unknown): unknown {
  const span = isItem(item) && SPAN_KEYS.map((key) => item[key]).find(Boolean)
  return span ? [item.fileName ?? item.file, span, item.name ?? item.text, item.source] : undefined
}

function moveItem(
  item: Item,
  fileKey: string | undefined,
  expansion: Expansion,
  specs: Specs,
  generated: Generated,
): Item | undefined {
  const [main, ...others] = SPAN_KEYS.filter((key) => item[key])
  if (!main) return item
  const place = placeOf(item[main] as TextSpan, expansion, generated)
  if (!place) return undefined
  const moved: Item = { ...item, [main]: spanOf(place) }
  if (place.file !== expansion.file) {
    if (!fileKey) return undefined
    specs.introduce(place.file)
    moved[fileKey] = place.file
  }
  for (const key of others) {
    const around = placeOf(item[key] as TextSpan, expansion, 'drop')
    moved[key] = spanOf(around?.file === place.file ? around : place)
  }
  return moved
}

export function placeOf({ start, length }: TextSpan, expansion: Expansion, generated: Generated): Place | undefined {
  const piece = expansion.pieceAt(start)
  const end = start + length
  if (piece.kind === 'generated') {
    return expansion.toSource(start, end) ?? (generated === 'block' ? piece.block : undefined)
  }
  // The span of the module itself starts in the tables too.
  const isInTables = piece.kind === 'table' && length > 0 && expansion.pieceAt(end - 1) === piece
  return isInTables ? undefined : expansion.toNearest(start, end)
}
