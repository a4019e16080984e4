import { NONE, rowOf } from '../../automata/dfa.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { textOf, type Span } from '../../base/source/file.ts'
import { endsAnywhere } from '../automaton/automaton.ts'
import type { Analysed } from './analysed.ts'

const FILL_DEFINITION = /^[ \t]*(?:#[ \t]*define|(?:export )?(?:function|const|let))[ \t]+(yyfill)\b/im

/** The name under which the host code defines `YYFILL`, as a spec for C does, if the block does not know of it. */
export function unknownFill({ block, settings: { config } }: Analysed): string | undefined {
  return config.has('YYFILL') || config.has('yyfill:enable')
    ? undefined
    : FILL_DEFINITION.exec(block.span.file.text)?.[1]
}

export function adviceOnFill(name: string, { settings }: Analysed): string {
  const call = settings.method === 'eof' ? `${name}() === 0` : `${name}(@@);`
  return `\`${name}\` is not called unless it is configured; make it a function and add \`re2c:YYFILL = "${call}";\`, or add \`re2c:yyfill:enable = 0;\` if there is nothing to fill`
}

export function lacksEndRule({ automaton: { dfa }, settings, conditions }: Analysed, condition: number): boolean {
  const start = dfa.starts[condition]!
  if (!endsAnywhere(settings) || rowOf(dfa, start).at(-1) !== NONE) return false
  // A rule that matches the empty string takes the end of input too. If it shadows a `$` rule, that is reported.
  const isShadowed = conditions[condition]!.rules.some(({ pattern }) => pattern?.kind === 'end')
  return dfa.rule[start] === NONE || (settings.method !== 'eof' && !isShadowed)
}

const ONLY_CONTINUE = /^[{\s]*continue(?:[ \t]+[\w$]+)?[;\s}]*$/
const COMMENT = /\/\/.*|\/\*[^]*?\*\//g

/** The end of a whole input stays where it is, so a `$` rule that only goes round again matches for ever. */
export function checkEndActions({ block, settings, conditions }: Analysed, reporter: Reporter): void {
  if (settings.method !== 'whole') return
  for (const { rules, hooks } of conditions) {
    for (const { pattern, next, action, span } of hooks.entry || hooks.pre_rule ? [] : rules) {
      if (pattern?.kind !== 'end' || next || !action) continue
      if (!ONLY_CONTINUE.test(textOf(action.span).replace(COMMENT, '')) || loopTestsForEnd(block.span)) continue
      const message =
        '`$` consumes nothing, so after `continue` it matches again, for ever; leave the loop with `return` or `break`'
      reporter.warn(span, 'endless-end-rule', message)
    }
  }
}

/** Whether the last loop before a block has a condition about the position, which would end it. */
function loopTestsForEnd({ file, start }: Span): boolean {
  const loops = file.text
    .slice(Math.max(0, start - 2000), start)
    .matchAll(/\b(?:while\s*\(|for\s*\([^;\n]*;)([^;{\n]*)/g)
  return /cursor|length|limit|position/i.test([...loops].at(-1)?.[1] ?? '')
}
