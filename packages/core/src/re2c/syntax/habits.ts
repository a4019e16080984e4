// What to write in place of the RegExp syntax that people arrive with.
import { textOf } from '../../base/source/file.ts'
import type { Cursor } from './cursor.ts'
import type { Pattern } from './tree.ts'

const SHORTHANDS: Readonly<Record<string, string>> = { d: '0-9', w: 'a-zA-Z0-9_', s: ' \\t\\r\\n' }

const POSIX_CLASSES: Readonly<Record<string, string>> = {
  alnum: 'a-zA-Z0-9',
  alpha: 'a-zA-Z',
  ascii: '\\x00-\\x7f',
  blank: ' \\t',
  cntrl: '\\x00-\\x1f\\x7f',
  digit: '0-9',
  graph: '!-~',
  lower: 'a-z',
  print: ' -~',
  punct: '!-/:-@[-`{-~',
  space: ' \\t-\\r',
  upper: 'A-Z',
  word: 'a-zA-Z0-9_',
  xdigit: '0-9a-fA-F',
}

const HABITS: readonly (readonly [RegExp, string])[] = [
  [/\(\?:/y, '`(?:…)` is RegExp syntax; write `(…)`, or `(!…)` where captures are on'],
  [/\(\?=/y, '`(?=…)` is RegExp syntax; end the rule with a trailing context, as in `"a" / "b"`'],
  [/\(\?!/y, '`(?!…)` is RegExp syntax; end the rule with what may follow it, as in `"if" / [^a-z] | $`'],
  [/\(\?<[=!]/y, 'lookbehind is RegExp syntax; keep what came before in a condition, as in `"." => member`'],
  [/\(\?P?</y, 'a named group is RegExp syntax; mark its ends with tags, as in `@start [a-z]+ @end`'],
  [/\(\?/y, "`(?` is RegExp syntax; to ignore case, put the text in single quotes, as in `'if'`"],
  [
    /\^/y,
    'every rule starts at the cursor, so leave the RegExp anchor `^` out; a caret is `"^"`, and a negated class `[^a]`',
  ],
  [/\/.*\//y, 'a pattern is no RegExp literal; leave out the slashes and put text in quotes, as in `"0x" [0-9a-f]+`'],
]

/** The class for the letter of `\d`, `\W` and the like. */
export function classOfShorthand(letter: string): string | undefined {
  const lower = letter.toLowerCase()
  return Object.hasOwn(SHORTHANDS, lower) ? `[${letter === lower ? '' : '^'}${SHORTHANDS[lower]}]` : undefined
}

/** Advice for a backslash outside quotes and classes, given the text after it. */
export function adviceOnEscape(after: string): string | undefined {
  const escape = /^(?:[pP]\{[^}]*\}|u\{\w+\}|x\w\w|u\w{4}|\S)/u.exec(after)?.[0]
  if (escape === undefined || escape === '"') return undefined
  const set = classOfShorthand(escape)
  if (set) return `\`\\${escape}\` is RegExp syntax; write \`${set}\``
  if (/^[pP]\{/.test(escape)) return `a property goes in a class, as in \`[\\${escape}]\``
  if (/^[bB]$/.test(escape))
    return `\`\\${escape}\` is RegExp syntax; the longest match wins, so a rule for names keeps \`"if"\` from matching in \`iffy\``
  if (/^[1-9]$/.test(escape)) return 'there are no back-references; compare the texts in the action'
  if (/^(?:[fnrtv\\]|[xu].+)$/.test(escape)) return `an escape goes in quotes, as in \`"\\${escape}"\``
  return /^\w/.test(escape) ? undefined : `text goes in quotes and needs no backslash, as in \`"${escape}"\``
}

/** Fails with advice if RegExp syntax stands at the cursor. It is for places where no valid spec could go on like that. */
export function refuseHabit(cursor: Cursor): void {
  const start = cursor.position
  const escape = cursor.next === '\\' ? adviceOnEscape(cursor.file.text.slice(start + 1, start + 60)) : undefined
  const advice = escape ?? HABITS.find(([habit]) => cursor.sees(habit))?.[1]
  if (advice === undefined) return
  cursor.position++
  cursor.fail(start, advice)
}

/** In a class, `[:alpha:]` would end it, and leave a stray bracket behind. One in a comment or an action is not stray. */
export function refusePosixClass(cursor: Cursor): void {
  const start = cursor.position
  const name = cursor.match(/\[:(\w+):\](?=(?:\[:\w+:\]|(?!\/[/*]|\*\/|:=)[^\s"'[\]{};])*\])/y)?.[1]
  if (name !== undefined && Object.hasOwn(POSIX_CLASSES, name))
    cursor.fail(start, `there are no POSIX classes; list the characters, as in \`[${POSIX_CLASSES[name]}]\``)
  cursor.position = start
}

/** No pattern has a `-` outside quotes and classes. */
export function refuseHyphen(cursor: Cursor): void {
  const start = cursor.position
  const name = cursor.match(/\{?[A-Za-z_]\w*(?:-\w+)+\}?/y)?.[0]
  if (name === undefined) return
  const isRange = /^\w-\w$/.test(name)
  const advice = isRange ? `a range goes in a class, as in \`[${name}]\`` : `write \`${name.replaceAll('-', '_')}\``
  cursor.fail(start, `a name has only letters, digits and \`_\`; ${advice}`)
}

export const DEFAULT_RULE_STANDS_ALONE =
  '`*` is the default rule, and cannot be part of a pattern; write a rule for each part, as in `* { … }` and `$ { … }`'

export const NO_LAZY_QUANTIFIERS = 'there are no lazy quantifiers'

/** `operator` is `*?`, `+?` or `??`, and ends the repetition. */
export function warnOfLazyQuantifier(
  cursor: Cursor,
  repetition: Pattern,
  operator: string,
  following: readonly Pattern[],
): void {
  const { file, end } = repetition.span
  const terminator = terminatorOf(following)
  const advice =
    operator === '??'
      ? 'write `?`'
      : `to stop at the first \`${terminator}\`, write \`~${terminator}\` in place of both`
  cursor.dialect.reporter.warn(
    { file, start: end - 2, end },
    'lazy-quantifier',
    `${NO_LAZY_QUANTIFIERS}, so \`${operator}\` is \`${operator === '??' ? '?' : '*'}\` and takes all that it can; ${advice}`,
  )
}

/** The text that a lazy repetition was meant to stop at: a run of strings and classes, or else the next term. */
function terminatorOf(following: readonly Pattern[]): string {
  const other = following.findIndex(({ kind }) => kind !== 'string' && kind !== 'class')
  const terms = following.slice(0, other < 0 ? undefined : Math.max(1, other)).map(({ span }) => textOf(span))
  const text = terms.length > 1 ? `(${terms.join(' ')})` : (terms[0] ?? '')
  return /^[^@#\n].{0,60}$/.test(text) ? text : '"end"'
}
