import { overLimit } from '../../base/config/limits.ts'
import { NAME, type Cursor } from './cursor.ts'
import {
  refuseHyphen,
  DEFAULT_RULE_STANDS_ALONE,
  NO_LAZY_QUANTIFIERS,
  refuseHabit,
  warnOfLazyQuantifier,
} from './habits.ts'
import { readCharacter, readClass, readQuoted } from './literal.ts'
import type { Pattern } from './tree.ts'

const COUNT = /\{(\d+)(,(\d*))?\}/y
const BRACED_NAME = /\{([A-Za-z_]\w*)\}/y
const TAG = /([@#])([A-Za-z_]\w*)/y
const STARTS_ATOM = /["'[.$(~]|[@#][A-Za-z_]|(?!re2c:)[A-Za-z_]/y
const STAR_BEFORE_CONTEXT = new RegExp(`\\*/[ \\t]*(?:${STARTS_ATOM.source})`, 'y')
const STARTS_FLEX_ATOM = /\{[A-Za-z_]\w*\}|\d|[^\0-\x7f]/y

/** Reads a regular expression. With `withinLine`, as in a flex definition, a line end finishes it. */
export function readPattern(cursor: Cursor, withinLine = false): Pattern {
  const { limits, reporter, flexSyntax } = cursor.dialect
  let depth = 0

  const accept = (operator: string): boolean => {
    cursor.skipSpace(withinLine)
    return cursor.accept(operator)
  }

  function list(kind: 'choice' | 'difference' | 'sequence', item: () => Pattern, more: () => boolean): Pattern {
    const items = [item()]
    while (more()) items.push(item())
    return items.length === 1 ? items[0]! : { kind, items, span: { ...items[0]!.span, end: items.at(-1)!.span.end } }
  }

  const choice = (): Pattern => list('choice', difference, () => accept('|'))
  const difference = (): Pattern => list('difference', sequence, acceptMinus)

  /** No class starts with a backslash or a sign, so then this backslash was meant as an escape. Names are seen to later. */
  function acceptMinus(): boolean {
    cursor.skipSpace(withinLine)
    if (cursor.sees(/\\[^\s\w"'[(.{/\u0080-\uffff]/y)) refuseHabit(cursor)
    return cursor.accept('\\')
  }

  function sequence(): Pattern {
    const pattern = list(
      'sequence',
      term,
      () => cursor.sees(STARTS_ATOM) || (flexSyntax && cursor.sees(STARTS_FLEX_ATOM)),
    )
    const items = pattern.kind === 'sequence' ? pattern.items : [pattern]
    items.forEach((item, i) => {
      const operator = item.kind === 'repeat' && cursor.file.text.slice(item.span.end - 2, item.span.end)
      if (operator && /[*+?]\?/.test(operator)) warnOfLazyQuantifier(cursor, item, operator, items.slice(i + 1, i + 9))
    })
    if (cursor.next === '^') refuseHabit(cursor)
    // Only the definitions of flex syntax can end with the block.
    if (!withinLine && cursor.sees(STAR_BEFORE_CONTEXT)) {
      const span = { file: cursor.file, start: cursor.position, end: cursor.position + 2 }
      reporter.abort(span, 'syntax', '`*/` ends the block here; for a repetition and a trailing context, write `* /`')
    }
    return pattern
  }

  function term(): Pattern {
    if (!accept('~')) return repetition()
    const start = cursor.position - 1
    const body = nested(start, term)
    return { kind: 'upTo', body, span: { ...body.span, start } }
  }

  function repetition(): Pattern {
    const body = atom()
    let operator: string | undefined
    let end = cursor.position
    // A run of operators collapses: `++` is `+`, and any mix is `*`.
    for (cursor.skipSpace(withinLine); cursor.sees(/[+?]|\*(?!\/)/y); cursor.skipSpace(withinLine)) {
      operator = operator === undefined || operator === cursor.next ? cursor.next : '*'
      end = ++cursor.position
    }
    const span = { ...body.span, end }
    if (operator)
      return { kind: 'repeat', body, min: operator === '+' ? 1 : 0, max: operator === '?' ? 1 : Infinity, span }
    return counted(body)
  }

  function counted(body: Pattern): Pattern {
    const start = cursor.position
    const count = cursor.match(COUNT)
    if (!count) {
      if (cursor.accept(/\{\d*,/y)) cursor.fail(start, 'a count is written `{n}`, `{n,}` or `{n,m}`, without spaces')
      return body
    }
    const min = Number(count[1])
    const last = count[3] ? Number(count[3]) : min
    if (min > last) cursor.fail(start, `the lower bound ${min} is above the upper bound ${last}`)
    if (last > limits.repetition) {
      reporter.fail(cursor.from(start), 'limit', `this count is too large; ${overLimit(limits, 'repetition')}`)
    }
    const span = cursor.from(body.span.start)
    if (cursor.accept('?'))
      cursor.fail(
        start,
        `${NO_LAZY_QUANTIFIERS}; for an optional count, write \`(R${count[0]})?\`, and to stop at the first S, \`~S\``,
      )
    cursor.skipSpace(withinLine)
    return { kind: 'repeat', body, min, max: count[2] === ',' ? Infinity : last, span }
  }

  function nested(start: number, read: () => Pattern): Pattern {
    if (++depth > limits.nesting) {
      reporter.fail(
        cursor.from(start),
        'limit',
        `this rule nests parentheses too deeply; ${overLimit(limits, 'nesting')}`,
      )
    }
    const body = read()
    depth--
    return body
  }

  function group(start: number): Pattern {
    const bang = cursor.accept('!')
    const body = nested(start, choice)
    if (!accept(')')) cursor.expected('`)`')
    return { kind: 'group', body, bang, span: cursor.from(start) }
  }

  function atom(): Pattern {
    cursor.skipSpace(withinLine)
    const start = cursor.position
    const first = cursor.next
    if (first === '"' || first === "'") {
      return { kind: 'string', codes: readQuoted(cursor), singleQuoted: first === "'", span: cursor.from(start) }
    }
    if (first === '[') return readClass(cursor)
    if (cursor.accept(/\((?!\?)/y)) return group(start)
    if (cursor.accept('$')) return { kind: 'end', span: cursor.from(start) }
    if (cursor.accept('.')) {
      const span = cursor.from(start)
      return { kind: 'class', items: [{ set: [10, 11], property: false, span }], negated: true, span }
    }
    const tag = cursor.match(TAG)
    if (tag?.[1] === '@') cursor.dialect.listener?.tag(tag[2]!)
    if (tag) return { kind: 'tag', name: tag[2]!, history: tag[1] === '#', span: cursor.from(start) }
    if (!flexSyntax || first === '{') refuseHyphen(cursor)
    const name = cursor.match(flexSyntax ? BRACED_NAME : NAME)
    if (name) return { kind: 'name', name: name.at(-1)!, span: cursor.from(start) }
    if (flexSyntax && cursor.sees(/\w|[^\0-\x7f]/y)) {
      return { kind: 'string', codes: readCharacter(cursor, ''), singleQuoted: false, span: cursor.from(start) }
    }
    if (cursor.accept(/\*(?=\s*(?:[|{)]|:?=))/y)) cursor.fail(start, DEFAULT_RULE_STANDS_ALONE)
    refuseHabit(cursor)
    return cursor.expected('a regular expression')
  }

  return choice()
}
