import { ensure } from '../../base/support/maps.ts'
import { describeUnit } from '../../base/unicode/describe.ts'
import type { Helper } from '../lower/helpers.ts'
import type { Table } from '../lower/number-table.ts'
import type { Operator, Snippet, CodeValue, Variable } from '../lower/values.ts'
import { writeHashStep } from './keywords.ts'
import { writeRead, type Scope } from './scope.ts'
import { writePlane, writeTable } from './tables.ts'

// prettier-ignore
const PRECEDENCE: Readonly<Record<Operator, number>> = {
  '||': 2, '&&': 3, '|': 4, '&': 5, '===': 6, '!==': 6, '<': 7, '<=': 7, '>': 7, '>=': 7, '>>': 8,
  '+': 9, '-': 9, '*': 10, '/': 10, '%': 10,
}
const CONDITIONAL = 1
const TIGHTEST = 11

/** Writes the values of one routine, and notes what they do with its variables. */
export class ValueWriter {
  readonly scope: Scope
  readonly variables = new Map<Variable, { isRead: boolean; isSet: boolean }>()
  private readonly writeHelper: (helper: Helper, scope: Scope) => string
  private readonly tables = new Map<Table, string>()

  constructor(scope: Scope, writeHelper: (helper: Helper, scope: Scope) => string) {
    this.scope = scope
    this.writeHelper = writeHelper
  }

  /** `around` is the precedence that it has to bind at least as tightly as. */
  write(value: CodeValue, around = 0): string {
    if (typeof value === 'number') return String(value)
    const { scope } = this
    const enclose = (text: string, own: number): string => (own < around ? `(${text})` : text)
    switch (value.kind) {
      case 'variable':
        this.usageOf(value).isRead = true
        return this.nameOf(value)
      case 'unit':
        return showUnit(value.unit)
      case 'condition':
        return `${value.number} /* ${value.constant.replace(/[^\w$]/g, '_')} */`
      case 'binary': {
        const own = PRECEDENCE[value.operator]
        const [left, right] = value.operands
        return enclose(`${this.write(left, own)} ${value.operator} ${this.write(right, own + 1)}`, own)
      }
      case 'not':
        return `!${this.write(value.operands[0], TIGHTEST)}`
      case 'isString':
        return enclose(`typeof ${this.write(value.operands[0], TIGHTEST)} === "string"`, PRECEDENCE['==='])
      case 'conditional': {
        const [test, yes, no] = value.operands.map((operand) => this.write(operand, CONDITIONAL + 1))
        return enclose(`${test} ? ${yes} : ${no}`, CONDITIONAL)
      }
      case 'member': {
        const object = this.write(value.operands[0], TIGHTEST)
        return typeof value.name === 'number' ? `${object}[${value.name}]` : `${object}.${value.name}`
      }
      case 'element':
        return `${this.write(value.operands[0])}[${this.write(value.operands[1])}]${scope.bang}`
      case 'read':
        return writeRead(scope, value.reader, this.write(value.operands[0]), this.write(value.operands[1]))
      case 'search':
        return `${this.write(value.operands[0])}.indexOf(${quoteUnit(value.unit)}, ${this.write(value.operands[1])})`
      case 'bit': {
        const { plane, mask } = scope.module.bitOf(value.set, value.size)
        const entry = `${writePlane(scope, plane)}[${this.write(value.operands[0])}]${scope.bang}`
        return enclose(`${entry} & ${mask}`, PRECEDENCE['&'])
      }
      case 'hash':
        return writeHashStep(scope, this.write(value.operands[0]), this.write(value.operands[1]))
      case 'call': {
        const [callee, ...rest] = value.operands.map((operand) => this.write(operand))
        return `${callee}(${rest.join(', ')})`
      }
      case 'tuple': {
        const type = scope.ts(` as [${value.operands.map(() => 'number').join(', ')}]`)
        return `[${value.operands.map((operand) => this.write(operand)).join(', ')}]${type}`
      }
      case 'table':
        return ensure(this.tables, value, () => writeTable(scope, value))
      case 'helper':
        return this.writeHelper(value.helper, scope)
      case 'snippet':
        if (value.isName) return this.code(value)
        // It may end in a comment or a semicolon.
        return `(${this.code(value, true)}${hasLineComment(value) ? '\n' : ''})`
    }
  }

  /** The left side of an assignment. */
  target(value: CodeValue): string {
    if (typeof value === 'number' || value.kind !== 'variable') return this.write(value)
    this.usageOf(value).isSet = true
    return this.nameOf(value)
  }

  /** The user's text, with its placeholders filled. */
  code({ texts, operands, argumentCount }: Snippet, isExpression = false): string {
    const holes = operands.slice(0, texts.length - 1).map((operand) => this.write(operand, TIGHTEST))
    const raw = isExpression ? texts.with(-1, texts.at(-1)!.replace(/;$/, '')) : texts
    const list = operands.slice(holes.length).map((operand) => this.write(operand))
    return String.raw({ raw }, ...holes) + (argumentCount === undefined ? '' : `(${list.join(', ')})`)
  }

  nameOf(variable: Variable): string {
    const { stem, scope } = variable
    if (scope === 'module') return this.scope.declare(variable, stem, (name) => `let ${name} = 0;`)
    return scope === 'configured' ? stem : `yy_${stem}`
  }

  private usageOf(variable: Variable): { isRead: boolean; isSet: boolean } {
    return ensure(this.variables, variable, () => ({ isRead: false, isSet: false }))
  }
}

export function hasLineComment({ texts }: Snippet): boolean {
  return texts.some((text) => text.includes('//'))
}

const shownUnits = new Map<number, string>()

/** A code unit as a number, with the character in a comment. */
function showUnit(unit: number): string {
  if (unit > 0x7e) return `0x${unit.toString(16).toUpperCase()}`
  return ensure(shownUnits, unit, () =>
    unit < 0x20 && !'\t\n\r'.includes(String.fromCharCode(unit)) ? String(unit) : `${unit} /* ${describeUnit(unit)} */`,
  )
}

function quoteUnit(unit: number): string {
  const isPrintable = unit >= 0x20 && unit < 0x7f
  return isPrintable ? JSON.stringify(String.fromCharCode(unit)) : `"\\u${unit.toString(16).padStart(4, '0')}"`
}
