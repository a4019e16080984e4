// This file runs in the user's program, and only in development: scripts/verifier.js makes one line of text of it, which
// ends each spec that needs it. So it imports nothing, and takes no global by a name that the spec could declare.
import type { Outline } from '../find/outline.ts'

const { Error, JSON, Map, Math, Object, RegExp, Set, String, Symbol, console, parseInt } = globalThis

/** A part of a lexer's arguments that takes a value from outside the call. */
interface Part {
  /** Its file, line and column. */
  readonly place: string
  /** What the names in a path are the names of, such as a state and then a rule. */
  readonly levels: readonly string[]
  readonly path: readonly string[]
  readonly compiled: Outline
  readonly overridden: readonly string[]
  constants(): Record<string, unknown>
  /** The engine may lack what a RegExp literal uses, and would then not load the file. So each is made by a call. */
  read(regexp: RegExpConstructor): unknown
}

interface Verification {
  readonly throws: boolean
  /** The paths of the rules that are left alone. */
  readonly quiet: readonly (readonly string[])[]
  readonly parts: readonly Part[]
}

interface Difference {
  readonly path: readonly string[]
  readonly compiled: readonly string[]
  readonly real: readonly string[]
}

const LONGEST_SHOWN = 200

/** Reports each part whose value in the program is not the one that the lexer was compiled with. */
export default function verify({ throws, quiet, parts }: Verification): void {
  for (const part of parts) {
    const isQuiet = ({ path }: Difference): boolean =>
      part.levels[0] !== 'option' && quiet.some((rule) => rule.every((name, i) => name === path[i]))
    const difference = differencesOf(part).find((each) => !isQuiet(each))
    if (!difference) continue
    const message = printable(
      `${part.place}: ${throws ? 'error' : 'warning'}: ${describe(part, difference)} [changed-constant]`,
    )
    if (throws) throw new Error(message)
    const shared = globalThis as Record<symbol, Set<string> | undefined>
    const printed = (shared[Symbol.for('re2ts.printed')] ??= new Set())
    if (!printed.has(message)) console.warn(message)
    printed.add(message)
  }
}

/** A constant that cannot be read yet throws, or is `undefined` where a host has rewritten the imports. It is passed over. */
function differencesOf(part: Part): Difference[] {
  try {
    if (Object.values(part.constants()).includes(undefined)) return []
    return compare(part.compiled, part.read(RegExp), part.path, part.overridden)
  } catch {
    return []
  }
}

function compare(
  compiled: Outline,
  real: unknown,
  path: readonly string[],
  overridden: readonly string[] = [],
): Difference[] {
  if (real === undefined) return []
  if ('inOrder' in compiled) {
    const listed = listOf(real)
    return listed && listed.join() !== compiled.inOrder.join()
      ? [{ path, compiled: compiled.inOrder, real: listed }]
      : []
  }
  if (!('fields' in compiled)) {
    const listed = listOf(real)
    return listed && !areAlike(compiled, listed) ? [{ path, compiled, real: listed }] : []
  }
  if (!isRecord(real)) return [{ path, compiled: ['an object'], real: listOf(real) ?? [] }]
  const fields = new Map(compiled.fields)
  const names = [...new Set([...fields.keys(), ...Object.keys(real)])].filter((name) => !overridden.includes(name))
  return names.flatMap((name) =>
    compare(fields.get(name) ?? [], Object.keys(real).includes(name) ? real[name] : [], [...path, name]),
  )
}

/** Gives `undefined` for a list with an item that cannot be read yet. */
function listOf(value: unknown): string[] | undefined {
  const items = [value].flat(Infinity as 1).filter((item) => item !== false)
  return items.includes(undefined) ? undefined : items.map(show)
}

function show(value: unknown): string {
  const pattern = (Object(value) as Record<symbol, unknown>)[Symbol.for('re2ts.re')]
  if (pattern !== undefined) return `re\`${pattern}\``
  return typeof value === 'string' ? JSON.stringify(value) : isRecord(value) ? 'an object' : String(value)
}

/** `instanceof` would miss a RegExp from another realm. */
function isRecord(value: unknown): value is Record<string, unknown> {
  return (
    typeof value === 'object' && !/^\[object (?:Array|RegExp|Null|re)\]$/.test(Object.prototype.toString.call(value))
  )
}

function areAlike(compiled: readonly string[], real: readonly string[]): boolean {
  const [lacking, added] = [without(compiled, real), without(real, compiled)]
  // For an old browser, a host may rewrite a RegExp that has a recent flag or a named group.
  const wasRewritten = (pattern: string): boolean => /^\/.*(?:\(\?<\w|\/[a-z]*[suv][a-z]*$)/s.test(pattern)
  const isRewriting = (pattern: string): boolean => pattern.startsWith('/') && !wasRewritten(pattern)
  return lacking.length === added.length && lacking.every(wasRewritten) && added.every(isRewriting)
}

function without(list: readonly string[], others: readonly string[]): string[] {
  const known = new Set(others.map(unescaped))
  return [...new Set(list)].filter((item) => !known.has(unescaped(item)))
}

/** Some hosts write each character beyond ASCII in a RegExp as an escape. */
function unescaped(text: string): string {
  return text.replace(
    /\\u(?!00[0-7])(?:([\da-f]{4})|\{(10[\da-f]{4}|[\da-f]{3,5})\})/gi,
    (_, unit?: string, point?: string) => String.fromCodePoint(parseInt(unit ?? point!, 16)),
  )
}

function describe(part: Part, { path, compiled, real }: Difference): string {
  const level = Math.min(path.length, part.levels.length) - 1
  const subject = level < 0 ? 'this lexer' : `the ${part.levels[level]} \`${path[level]}\``
  const option = path.length > level + 1 ? `\`${path[level + 1]}\` of ` : ''
  const constants = Object.keys(part.constants()).map((name) => `\`${name}\``)
  return (
    `${option}${subject} was compiled with ${showList(compiled, real)} from ${constants.join(' and ') || 'another file'}, ` +
    `but the program has ${showList(real, compiled)}; give each constant its whole value where it is declared, or change a copy`
  )
}

/** A long list is cut, so what the other one lacks comes first there. */
function showList(list: readonly string[], other: readonly string[]): string {
  const isLong = list.join(', ').length > LONGEST_SHOWN
  const text = (isLong ? [...new Set([...without(list, other), ...list])] : list).join(', ')
  const shown = isLong ? `${text.slice(0, LONGEST_SHOWN)}…` : text
  return list.length === 0 ? 'nothing' : list.length === 1 ? shown : `[${shown}]`
}

function printable(text: string): string {
  return text.replace(
    /[^ -~\xa0-\u2027\u202f-\u2065\u206a-\uffff]/g,
    (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`,
  )
}
