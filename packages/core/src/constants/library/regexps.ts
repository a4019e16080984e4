import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp'
import type { Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import { asText, fail, isUndefined, primitive, refuse, type Datum, type Of } from '../data.ts'
import { STEPS_PER_TABLE, type Run } from '../run.ts'
import { Matcher } from './matcher.ts'

const LINE_ENDS: Readonly<Record<string, string>> = { '\n': 'n', '\r': 'r', '\u2028': 'u2028', '\u2029': 'u2029' }

export const FLAG_NAMES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    global: 'g',
    ignoreCase: 'i',
    multiline: 'm',
    dotAll: 's',
    unicode: 'u',
    unicodeSets: 'v',
    sticky: 'y',
  }),
)

/** By their literals, since a function makes its RegExps anew in each call. */
const matchers = new WeakMap<Run, Map<string, Matcher>>()

/** `new RegExp(pattern, flags)`. */
export function createRegExp(run: Run, [pattern, givenFlags]: readonly Datum[], span: Span): Datum {
  const model = pattern?.kind === 'regexp' ? pattern : undefined
  const text = model?.source ?? asText(pattern ?? primitive(undefined, span), span)
  const flags = isUndefined(givenFlags) ? (model?.flags ?? '') : asText(givenFlags!, span)
  run.step(span, text.length + flags.length)
  parse(text, flags, span)
  return { kind: 'regexp', source: sourceOf(text), flags, span }
}

/** A pattern as it stands between slashes. */
function sourceOf(text: string): string {
  let isInClass = false
  const escaped = text.replace(/\\[^]|[[\]/\n\r\u2028\u2029]/g, (part) => {
    if (part === '[' || part === ']') isInClass = part === '['
    if (part === '/' && !isInClass) return '\\/'
    const letter = LINE_ENDS[part.at(-1)!]
    return letter ? `\\${letter}` : part
  })
  return escaped || '(?:)'
}

function parse(source: string, flags: string, at: Span): AST.Pattern {
  try {
    const parser = new RegExpParser()
    const { unicode, unicodeSets } = parser.parseFlags(flags)
    return parser.parsePattern(source, 0, source.length, { unicode, unicodeSets })
  } catch (error) {
    if (!(error instanceof RegExpSyntaxError)) throw error
    const shown = source.length > 60 ? `${source.slice(0, 60)}…` : source
    return fail(at, `the RegExp /${shown}/${flags} is not valid: ${error.message.replace(/^[^]*: /, '')}`, 'syntax')
  }
}

/**
 * A RegExp for the engine's `replace`, `split` and the like. They find each match through `exec`, which here counts its
 * steps, and tells `onMatch` before they do anything with it.
 */
export function boundedRegExp(
  run: Run,
  regexp: Of<'regexp'>,
  at: Span,
  onMatch?: (parts: readonly (string | undefined)[]) => void,
): RegExp {
  const { source, flags } = regexp
  const meter = {
    step: (count: number): void => run.step(at, count),
    refuse: (what: string): never => refuse(at, `the compiler does not run a RegExp that has ${what}`),
  }
  if (/[dy]/.test(flags)) meter.refuse('the flag `d` or `y`')
  run.stepOverText(at, source.length)
  if (!matchers.has(run)) matchers.set(run, new Map())
  const matcher = ensure(matchers.get(run)!, `${source}/${flags}`, () => {
    run.step(at, STEPS_PER_TABLE * source.length)
    return new Matcher(parse(source, flags, regexp.span), flags)
  })

  function exec(this: RegExp, text: string): RegExpExecArray | null {
    const first = this.global || this.sticky ? this.lastIndex : 0
    const last = this.sticky ? Math.min(first, text.length) : text.length
    for (let index = first; index <= last; index++) {
      const parts = matcher.matchAt(text, index, meter)
      if (!parts) continue
      onMatch?.(parts)
      this.lastIndex = index + parts[0]!.length
      const named = matcher.groups.flatMap(({ name }, i) => (name ? [[name, parts[i + 1]] as const] : []))
      // Groups in different alternatives may share a name, and then the one that matched counts.
      const ranked = [...named, ...named.filter(([, part]) => part !== undefined)]
      const groups = named.length > 0 ? Object.setPrototypeOf(Object.fromEntries(ranked), null) : undefined
      return Object.assign(parts, { index, input: text, groups }) as RegExpExecArray
    }
    this.lastIndex = 0
    return null
  }
  /** `split` makes a sticky copy through the constructor. */
  function create(_: unknown, ownFlags: string): RegExp {
    return Object.assign(new RegExp('', ownFlags), { exec, constructor: { [Symbol.species]: create } })
  }
  run.step(at, STEPS_PER_TABLE)
  return create(undefined, flags)
}
