// What people bring along from moo, and how to write it here.
import type { Span } from '../../base/source/file.ts'
import type { Property, ArgumentValue } from '../find/value.ts'

const INSTEAD: ReadonlyMap<string, string> = new Map([
  ['lineBreaks', 'remove it, since lines are counted in every token'],
  ['value', 'pass the function to a helper, as in `nearleyLexer(lexer, { value: { number: Number } })`'],
  ['error', 'a character that no rule matches is already a token of type `error`'],
  ['include', 'put the shared rules in a constant, and spread it into each state'],
])

/** The advice for an option of a rule, if it is written as in moo and not as here. */
export function adviceFor(name: string, value: ArgumentValue): string | undefined {
  if (value.kind === 'other' && name === 'type' && value.what === 'a function') {
    return 'for `moo.keywords`, give the same object to the option `keywords`'
  }
  return INSTEAD.get(name)
}

/** A state named `$all` and a rule named `include` are valid here, but mean something else in moo. */
export function warnOfMooKeys(states: ReadonlyMap<string, Property>, warn: (key: Span, message: string) => void): void {
  const all = states.get('$all')
  if (all) {
    const advice = 'put its rules in a constant, and spread that at the end of each state'
    warn(all.span, `\`$all\` is a state like any other here; ${advice}`)
  }
  for (const { value: rules } of states.values()) {
    const include = rules.kind === 'object' ? rules.properties.get('include') : undefined
    if (!include) continue
    const named = include.value.kind === 'array' ? include.value.items : [include.value]
    if (named.every((item) => item.kind === 'string' && item.text !== 'include' && states.has(item.text))) {
      const message = `\`include\` is a rule that matches this text here; ${INSTEAD.get('include')}`
      warn(include.span, message)
    }
  }
}
