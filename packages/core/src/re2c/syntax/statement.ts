import { checkAssignment } from '../../base/config/assign.ts'
import { readIgnored } from '../../base/diagnostics/ignore.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import { indentationAt, type Span } from '../../base/source/file.ts'
import { outlineSkippedAction, readBracedAction, readIndentedAction } from './action.ts'
import { NAME, type Cursor } from './cursor.ts'
import { DEFAULT_RULE_STANDS_ALONE, refuseHyphen } from './habits.ts'
import { readQuoted } from './literal.ts'
import { readPattern } from './pattern.ts'
import {
  NO_CONDITION,
  ZERO_CONDITION,
  type Action,
  type Hook,
  type Pattern,
  type RuleStatement,
  type Statement,
} from './tree.ts'

export type IncludeHandler = (path: string, span: Span) => readonly Statement[]

const DEFINITION = /([A-Za-z_]\w*)\s*(?:\/\/.*\n\s*)*=(?!>)/y
const FLEX_DEFINITION = /([A-Za-z_]\w*)[ \t]+(?![ \t=:{])/y
/** re2c reads `name {other}` as the start of a rule. Where no action follows, it can only be meant as a definition. */
const FLEX_DEFINITION_BY_NAME =
  /([A-Za-z_]\w*)[ \t]+(?=\{[A-Za-z_]\w*\}(?:"(?:[^"\\\n]|\\.)*"|\[(?:[^\]\\\n]|\\.)*\]|\{[\w,]+\}|[^"[{:\n])*\n(?!\s*(?:\{(?!\w+\})|[:|])))/y
const HOOK = /!(entry|pre_rule|post_rule)\b/y
const DIRECTIVES = ['!include', '!use', '!entry', '!pre_rule', '!post_rule']

/** Reads statements up to the end of the block or of the file, and goes on after a statement that is wrong. */
export function readStatements(cursor: Cursor, include: IncludeHandler): Statement[] {
  const statements: Statement[] = []
  const { reporter } = cursor.dialect
  for (;;) {
    const end = cursor.position
    cursor.skipSpace()
    const ignored = readIgnored(cursor.from(end), reporter)
    if (cursor.next === '' || cursor.atBlockEnd) return statements
    const start = cursor.position
    const read = reporter.ignoring(ignored, () => reporter.attempt(() => readStatement(cursor, include)))
    for (const statement of read ?? recover(cursor, start)) statements.push(statement)
    reporter.silence(cursor.from(start), ignored)
  }
}

/** Skips to the next line that can start a statement. A broken definition still counts, so its uses are not errors. */
function recover(cursor: Cursor, start: number): Statement[] {
  const failedAt = Math.max(cursor.position, start + 1)
  cursor.position = start
  const name = cursor.match(DEFINITION)?.[1]
  const span = cursor.from(start)
  const indentation = indentationAt(cursor.file, start).length
  const boundary = new RegExp(`\\n[ \\t]{0,${indentation}}(?=[^\\s|})])|(?=(?:\\*/|%\\})(?!["'\\]]))|$`, 'g')
  boundary.lastIndex = failedAt
  cursor.position = boundary.test(cursor.file.text) ? boundary.lastIndex : cursor.file.text.length
  if (cursor.dialect.listener) outlineSkippedAction(cursor, failedAt)
  return name ? [{ kind: 'definition', name, span, pattern: { kind: 'end', span } }] : []
}

function readStatement(cursor: Cursor, include: IncludeHandler): readonly Statement[] {
  const start = cursor.position
  if (cursor.accept('re2c:')) return readConfiguration(cursor, start)
  if (cursor.accept(/!include\b[ \t]*/y)) {
    const path = readPath(cursor)
    readSemicolon(cursor)
    return include(path, cursor.from(start))
  }
  if (cursor.accept(/!use\b/y)) {
    const name = cursor.match(/:(\w+)/y)?.[1] ?? cursor.expected('`:` and the name of a rules block')
    readSemicolon(cursor)
    cursor.dialect.listener?.use(name)
    return [{ kind: 'use', name, span: cursor.from(start) }]
  }
  if (cursor.dialect.flexSyntax && cursor.sees(/[\w-]+[ \t]+[^\s{:]/y)) refuseHyphen(cursor)
  const definition = cursor.match(DEFINITION)
  const name = (
    definition ??
    (cursor.dialect.flexSyntax ? (cursor.match(FLEX_DEFINITION) ?? cursor.match(FLEX_DEFINITION_BY_NAME)) : null)
  )?.[1]
  if (name === undefined) return [readRule(cursor)]

  const pattern = readPattern(cursor, !definition)
  if (cursor.next === '/') cursor.fail(cursor.position, 'trailing context `/` belongs in a rule, not in a definition')
  if (definition || !cursor.sees(/\n|$|\*\/|%\}/y)) readSemicolon(cursor)
  return [{ kind: 'definition', name, pattern, span: { file: cursor.file, start, end: start + name.length } }]
}

export function readPath(cursor: Cursor): string {
  const path = cursor.match(/"([^"\n]*)"/y)?.[1] ?? cursor.expected('a path in double quotes')
  return path.replaceAll('\\\\', '\\')
}

function readSemicolon(cursor: Cursor): void {
  cursor.skipSpace(true)
  const lineEnd = cursor.position
  cursor.skipSpace()
  if (cursor.accept(';')) return
  cursor.position = lineEnd
  cursor.expected('`;`')
}

/** Reads `= value;`, where the value is a bare word or a run of quoted strings. */
export function readValue(cursor: Cursor): string {
  cursor.skipSpace()
  if (!cursor.accept('=')) cursor.expected('`=`')
  cursor.skipSpace()
  let value = cursor.match(/\[(?:\s*"[^"\n]*"\s*,?)+\s*\]|(?!["'])(?:(?!\*\/)[^\s;])+/y)?.[0] ?? ''
  const { bytesInLiterals } = cursor.dialect
  cursor.dialect.bytesInLiterals = false
  while (cursor.sees(/["']/y)) {
    const start = cursor.position
    for (const code of readQuoted(cursor)) {
      if (code > 0x10ffff) cursor.fail(start, 'this string holds an escape beyond U+10FFFF')
      value += String.fromCodePoint(code)
    }
    cursor.accept(/\s+(?=["'])/y)
  }
  cursor.dialect.bytesInLiterals = bytesInLiterals
  readSemicolon(cursor)
  return value
}

function readConfiguration(cursor: Cursor, start: number): Statement[] {
  const { dialect } = cursor
  const name = cursor.match(/[\w:@-]+/y)?.[0] ?? cursor.expected('the name of a configuration')
  const span = cursor.from(start)
  const assignment = checkAssignment(name, readValue(cursor), span, dialect.reporter)
  if (assignment?.name === 'flex-syntax') dialect.flexSyntax = assignment.value === true
  if (assignment?.name === 'input-encoding') dialect.bytesInLiterals = assignment.value === 'ascii'
  return assignment ? [{ kind: 'configuration', assignment }] : []
}

function readRule(cursor: Cursor): Statement {
  const start = cursor.position
  if (cursor.accept(/<[ \t]*>/y)) {
    const pattern: Pattern = { kind: 'string', codes: [], singleQuoted: false, span: cursor.from(start) }
    return finishRule(cursor, cursor.from(start), [ZERO_CONDITION], pattern, undefined)
  }
  const setup = cursor.accept(/<[ \t]*!/y)
  const conditions = setup || cursor.accept('<') ? readConditions(cursor) : [NO_CONDITION]
  const hook = setup ? 'pre_rule' : (cursor.match(HOOK)?.[1] as Hook | undefined)
  if (hook) return { kind: 'hook', span: cursor.from(start), conditions, hook, action: readAction(cursor, start) }
  const unknown = cursor.match(/!\w+/y)?.[0]
  if (unknown) cursor.fail(start, `unknown directive \`${unknown}\`${didYouMean(unknown, DIRECTIVES)}`)
  if (!cursor.atBlockEnd && cursor.accept('*')) return finishDefaultRule(cursor, cursor.from(start), conditions)

  const pattern = readPattern(cursor)
  const trailing = cursor.accept('/') ? readPattern(cursor) : undefined
  return finishRule(
    cursor,
    { file: cursor.file, start, end: (trailing ?? pattern).span.end },
    conditions,
    pattern,
    trailing,
  )
}

function readConditions(cursor: Cursor): string[] {
  const names = new Set<string>()
  do {
    cursor.skipSpace(true)
    names.add(cursor.accept('*') ? '*' : (cursor.match(NAME)?.[0] ?? cursor.expected('the name of a condition or `*`')))
    cursor.skipSpace(true)
  } while (cursor.accept(','))
  if (!cursor.accept('>')) cursor.expected('`,` or `>`')
  cursor.skipSpace()
  // re2c sorts each list, and that order numbers the conditions.
  return [...names].sort()
}

function finishDefaultRule(cursor: Cursor, span: Span, conditions: string[]): RuleStatement {
  if (cursor.sees(/\s*\|/y)) cursor.fail(span.end - 1, DEFAULT_RULE_STANDS_ALONE)
  return finishRule(cursor, span, conditions, undefined, undefined)
}

function finishRule(
  cursor: Cursor,
  span: Span,
  conditions: string[],
  pattern: Pattern | undefined,
  trailing: Pattern | undefined,
): RuleStatement {
  cursor.skipSpace()
  const arrow = cursor.match(/(:?)=>[ \t]*/y)
  const nameStart = cursor.position
  const name = arrow && (cursor.match(NAME)?.[0] ?? cursor.expected('the name of a condition'))
  const next = name ? { name, span: cursor.from(nameStart) } : undefined
  if (arrow && !arrow[1]) refuseArrowAlone(cursor, arrow.index, name!)
  const action = arrow?.[1] ? undefined : readAction(cursor, span.start)
  return { kind: 'rule', span, conditions, pattern, trailing, next, action }
}

function refuseArrowAlone(cursor: Cursor, start: number, name: string): void {
  const end = cursor.position
  cursor.skipSpace()
  if (cursor.sees(/:=|\{/y)) return
  cursor.position = end
  cursor.fail(start, `\`=>\` needs an action; write \`=> ${name} { }\`, or \`:=> ${name}\` to match again at once`)
}

function readAction(cursor: Cursor, ruleStart: number): Action {
  cursor.skipSpace()
  if (!cursor.sees(/:=|\{/y)) cursor.expected('an action, `{ … }` or `:= …`')
  const action = cursor.accept(':=') ? readIndentedAction(cursor, ruleStart) : readBracedAction(cursor)
  cursor.dialect.listener?.action({ start: action.span.start, end: action.span.end, complete: true, open: 0 })
  return action
}
