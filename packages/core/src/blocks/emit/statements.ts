import { Output } from '../../base/output/output.ts'
import type { Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import type { Action } from '../../re2c/syntax/tree.ts'
import { JUMPED, type Failure, type Operation } from '../lower/operations.ts'
import type { Snippet } from '../lower/values.ts'
import type { Group } from '../plan/exits.ts'
import type { Label, CodeStatement } from '../structure/statement.ts'
import { writeMergedAction } from './groups.ts'
import { hasLineComment, type ValueWriter } from './values.ts'

const FAILURES = {
  'no-match': ['Error', 'no rule of the scanner matches the input'],
  'unknown-condition': ['Error', 'the scanner has no condition '],
  'past-end': ['RangeError', 'the scanner ran past the end of its input: a sentinel is missing or was consumed'],
  'string-input': ['TypeError', 'the scanner reads an array such as a Uint8Array, not a string'],
} as const satisfies Record<Failure, readonly [string, string]>

/** Writes statements, each on lines of its own. */
export class StatementWriter {
  readonly output = new Output()
  private readonly values: ValueWriter
  private readonly labels = new Map<Label, string>()

  constructor(values: ValueWriter) {
    this.values = values
  }

  statements(body: readonly CodeStatement[], margin: string): void {
    for (const statement of body) this.statement(statement, margin)
  }

  private line(margin: string, text: string, span: Span): void {
    this.output.generated(`${margin}${text}\n`, this.values.scope.origin(span))
  }

  private label(label: Label): string {
    return ensure(this.labels, label, () => `yy_${label.stem}_${this.labels.size}`)
  }

  /** The text of a statement that fits on a line. */
  private short(statement: CodeStatement): string | undefined {
    if (statement.kind === 'operation') return this.shortOperation(statement.operation)
    if (statement.kind !== 'break' && statement.kind !== 'continue') return undefined
    return statement.label ? `${statement.kind} ${this.label(statement.label)};` : `${statement.kind};`
  }

  private statement(statement: CodeStatement, margin: string): void {
    const { span } = statement
    const deeper = `${margin}  `
    switch (statement.kind) {
      case 'operation':
        return this.operation(statement.operation, margin, span)
      case 'break':
      case 'continue':
        return this.line(margin, this.short(statement)!, span)
      case 'block':
        this.line(margin, `${this.label(statement.label)}: {`, span)
        // Blocks that open together share one level, so they read like a list of labels.
        statement.body.forEach((inner, i) => this.statement(inner, i === 0 && inner.kind === 'block' ? margin : deeper))
        break
      case 'loop':
        this.line(margin, `${statement.label ? `${this.label(statement.label)}: ` : ''}for (;;) {`, span)
        this.statements(statement.body, deeper)
        break
      case 'if': {
        const head = `if (${this.values.write(statement.test)})`
        const only = statement.body.length === 1 && this.short(statement.body[0]!)
        if (only) return this.line(margin, `${head} ${only}`, span)
        this.line(margin, `${head} {`, span)
        this.statements(statement.body, deeper)
        break
      }
      case 'switch':
        this.line(margin, `switch (${this.values.write(statement.subject)}) {`, span)
        for (const { labels, body } of statement.cases) {
          const cases = labels.map((label) => `case ${this.values.write(label)}:`)
          for (let i = 0; i < cases.length; i += 6) this.line(deeper, cases.slice(i, i + 6).join(' '), span)
          this.statements(body, `${deeper}  `)
        }
    }
    this.line(margin, '}', span)
  }

  private shortOperation(operation: Operation): string | undefined {
    const { values } = this
    switch (operation.kind) {
      case 'set':
        return `${values.target(operation.target)} = ${values.write(operation.value)};`
      case 'move':
        // `| 0` would gain too little to give up arrays of over 2 GB.
        return `${values.target(operation.target)}${operation.by === 1 ? '++' : ` -= ${-operation.by}`};`
      case 'jump':
        return `${operation.jump};`
      case 'evaluate':
        return `${values.write(operation.value)};`
      case 'return':
        return `return ${values.write(operation.value)};`
      case 'throw': {
        const [type, message] = FAILURES[operation.failure]
        const detail = operation.value === undefined ? '' : ` + ${values.write(operation.value)}`
        return `throw new ${values.scope.global(type)}("${message}"${detail});`
      }
      case 'primitive':
        return hasLineComment(operation.value) ? undefined : this.primitive(operation.value)
      default:
        return undefined
    }
  }

  /** Ends the user's text so that nothing after it can continue it. Braces keep several statements under one `if`. */
  private primitive(snippet: Snippet): string {
    const code = this.values.code(snippet)
    return snippet.texts.some((text) => /[;{\n]/.test(text)) ? `{ ${code} }` : `${code};`
  }

  private operation(operation: Operation, margin: string, span: Span): void {
    const { values } = this
    const nested = (head: string, body: readonly Operation[], at = margin): void => {
      this.line(at, head, span)
      for (const inner of body) this.operation(inner, `${at}  `, span)
    }
    switch (operation.kind) {
      case 'action':
        return this.action(operation.action, margin, span)
      case 'group':
        return this.group(operation.group, values.write(operation.value), margin, span)
      case 'reached':
        return values.scope.module.surroundings.forCoverage
          ? this.output.generated(`${margin}void 0;\n`, span)
          : undefined
      case 'mention':
        return values.scope.typed ? this.line(margin, `void ${values.write(operation.value)};`, span) : undefined
      case 'declare': {
        const { name, value } = operation
        const declared = typeof name === 'string' ? name : values.nameOf(name)
        return this.line(margin, `let ${declared} = ${values.write(value)};`, span)
      }
      case 'scope':
        nested('{', operation.body)
        break
      case 'shelter': {
        const how = values.target(operation.value)
        this.line(margin, `${how} = ${JUMPED.break};`, span)
        nested('do {', operation.body)
        this.line(`${margin}  `, `${how} = 0; break;`, span)
        return this.line(margin, `} while ((${how} = ${JUMPED.continue}) < 0);`, span)
      }
      case 'when': {
        const head = `if (${values.write(operation.value)})`
        const only = operation.body.length === 1 && this.shortOperation(operation.body[0]!)
        if (only) return this.line(margin, `${head} ${only}`, span)
        nested(`${head} {`, operation.body)
        break
      }
      case 'cases':
        this.line(margin, `switch (${values.write(operation.value)}) {`, span)
        for (const [label, body] of operation.cases) {
          nested(`case ${label}:`, body, `${margin}  `)
          this.line(`${margin}    `, 'break;', span)
        }
        break
      default: {
        const text = this.shortOperation(operation)
        if (text !== undefined) return this.line(margin, text, span)
        if (operation.kind === 'primitive') this.line(margin, `{ ${values.code(operation.value)}`, span)
      }
    }
    this.line(margin, '}', span)
  }

  private action({ braced, span: own }: Action, margin: string, span: Span, text?: string): void {
    const origin = this.values.scope.origin(span)
    this.output.generated(braced ? margin : `${margin}{ `, origin)
    if (text === undefined) this.output.copy(own)
    else this.output.generated(text, own)
    this.output.generated(braced ? '\n' : `\n${margin}}\n`, origin)
  }

  /**
   * TypeScript also gets each action as it is written, in a branch that it takes for possible and that engines and
   * bundlers drop. So what the actions return, assign and get wrong is the same as without merging.
   */
  private group(group: Group, exit: string, margin: string, span: Span): void {
    const { first, templates } = group
    const originals = (from: number, to: number, at: string): void => {
      if (to - from === 1) return this.action(templates[from]!.action, at, span)
      const middle = (from + to) >> 1
      this.line(at, `if (${exit} < ${first + middle}) {`, span)
      originals(from, middle, `${at} `)
      this.line(at, '} else {', span)
      originals(middle, to, `${at} `)
      this.line(at, '}', span)
    }
    const { scope } = this.values
    if (scope.typed) {
      this.line(margin, 'if (false as boolean) {', span)
      originals(0, templates.length, `${margin}  `)
      this.line(margin, '} else', span)
    }
    this.action(templates[0]!.action, margin, span, writeMergedAction(scope, group, exit))
  }
}
