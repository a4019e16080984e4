import { Output } from '../../base/output/output.ts'
import { indentationAt, type Span } from '../../base/source/file.ts'
import type { Helper } from '../lower/helpers.ts'
import type { Variable } from '../lower/values.ts'
import type { StructuredRoutine } from '../structure/structure.ts'
import { writeLookup, writeRehash } from './keywords.ts'
import { writeMemos, writeReach, writeUpdate, writeWaste } from './memo.ts'
import { inputType, type Scope } from './scope.ts'
import { StatementWriter } from './statements.ts'
import { ValueWriter } from './values.ts'

const TYPES = { number: ': number', numbers: ': number[]', unknown: ': unknown', inferred: '' }

/** The statement that takes the place of the block whose marker is at `span`. `outlined` is the automaton that it calls. */
export function writeBlock(
  block: StructuredRoutine,
  outlined: StructuredRoutine | undefined,
  span: Span,
  scope: Scope,
): Output {
  const values = new ValueWriter(scope, (helper, own) => writeHelper(helper, own, outlined))
  const margin = indentationAt(span.file, span.start)
  const { declarations, body } = writeBody(block, values, `${margin}  `)
  const output = new Output()
  output.open('scanner', `{\n${declarations}`, scope.origin(span))
  output.append(body)
  output.generated(`${margin}}`, span)
  return output
}

function writeBody(
  routine: StructuredRoutine,
  values: ValueWriter,
  margin: string,
): { declarations: string; body: Output } {
  const writer = new StatementWriter(values)
  writer.statements(routine.statements, margin)
  const declarations = declareLocals(routine, values).map((line) => `${margin}${line}\n`)
  return { declarations: declarations.join(''), body: writer.output }
}

/** Declares the variables that have been used, in a way that satisfies `noUnusedLocals`. */
function declareLocals({ parameters, initial }: StructuredRoutine, values: ValueWriter): string[] {
  const { variables, scope } = values
  const isOwn = (variable: Variable): boolean =>
    variable.scope !== 'module' && variable.scope !== 'inner' && !parameters.includes(variable)
  // A first value may use a variable before it, so they are written from the last.
  const firsts = new Map<Variable, string>()
  for (const [variable, value] of [...initial].reverse())
    if (variables.has(variable) && isOwn(variable)) firsts.set(variable, values.write(value))
  const locals = new Set([...[...firsts.keys()].reverse(), ...[...variables.keys()].filter(isOwn)])

  const lines = Array.from(locals, (variable) => {
    const first = firsts.get(variable) ?? (variable.type === 'numbers' ? '[]' : '0')
    const keyword = variables.get(variable)!.isSet ? 'let' : 'const'
    return `${keyword} ${values.nameOf(variable)}${scope.ts(TYPES[variable.type])} = ${first};`
  })
  const unread = [...parameters, ...locals].filter((variable) => !variables.get(variable)?.isRead)
  return scope.typed ? [...lines, ...unread.map((variable) => `void ${values.nameOf(variable)};`)] : lines
}

/** The name of a helper. */
function writeHelper(helper: Helper, scope: Scope, outlined?: StructuredRoutine): string {
  const declare = (key: unknown, write: (name: string, scope: Scope) => string): string =>
    scope.declare(key, helper.kind === 'automaton' ? 'scan' : helper.kind, write)
  switch (helper.kind) {
    case 'automaton':
      return declare(helper, (name, own) => writeAutomaton(name, own, helper.reader, outlined!))
    case 'keyword':
      return declare(helper.table, (name, own) => writeLookup(name, own, helper.reader, helper.table))
    case 'rehash':
      return declare(`rehash ${helper.reader}`, (name, own) => writeRehash(name, own, helper.reader))
    case 'history':
      return declare('history', writeHistory)
    case 'memos':
      return writeMemos(scope, helper.speculation)
    case 'reach':
      return declare(helper.speculation.next, (name, own) => writeReach(name, own, helper.speculation))
    case 'waste': {
      const { reader, stringsOnly } = helper
      return declare(`waste ${reader} ${stringsOnly}`, (name, own) => writeWaste(name, own, reader, stringsOnly))
    }
    default:
      return declare(helper.kind, (name, own) => writeUpdate(name, own, helper.kind))
  }
}

function writeAutomaton(name: string, scope: Scope, reader: string, routine: StructuredRoutine): string {
  const { declarations, body } = writeBody(routine, new ValueWriter(scope, writeHelper), '  ')
  // Only the input has no type of its own. A string is searched as well as read.
  const input = `: ${reader === 'charCodeAt' ? 'string' : inputType(reader)}`
  const list = routine.parameters.map(({ stem, type }) => `yy_${stem}${scope.ts(TYPES[type] || input)}`)
  return `function ${name}(${list.join(', ')})${scope.ts(': number')} {\n${declarations}${body.toString()}}`
}

function writeHistory(name: string, { ts, bang }: Scope): string {
  return `function ${name}(trie${ts(': readonly number[]')}, last${ts(': number')})${ts(': number[]')} {
  const positions${ts(': number[]')} = [];
  for (; last >= 0; last = trie[last]${bang}) positions.push(trie[last + 1]${bang});
  return positions.reverse();
}`
}
