import type { Ranges } from '../../base/unicode/ranges.ts'
import type { Helper } from './helpers.ts'
import type { Table } from './number-table.ts'

/** A variable of the generated code. It is declared where some operation uses it. */
export interface Variable {
  readonly kind: 'variable'
  readonly stem: string
  /**
   * A `module` variable carries a result out of a helper, and an `inner` one is declared by an operation.
   * `configured` is one of the block whose whole name is `stem`.
   */
  readonly scope: 'block' | 'module' | 'inner' | 'configured'
  /** `inferred` is the type of its first value. */
  readonly type: 'number' | 'numbers' | 'unknown' | 'inferred'
}

/** Code from a configuration, cut at its placeholders: `texts` has one element more than `operands`. */
export interface Snippet {
  readonly kind: 'snippet'
  readonly texts: readonly string[]
  readonly operands: readonly CodeValue[]
  /** A name binds tightly, and any other expression needs parentheses. */
  readonly isName: boolean
  /** Its last operands are not placeholders, but this many arguments in a list after it. */
  readonly argumentCount?: number
}

type Comparison = '===' | '!==' | '<' | '<=' | '>' | '>='
export type Operator = Comparison | '&&' | '||' | '+' | '-' | '*' | '/' | '%' | '&' | '|' | '>>'

/** What generated code computes. A value that is made of others has them in `operands`, so one walk serves all kinds. */
export type CodeValue =
  | number
  | Variable
  | Table
  | Snippet
  | { readonly kind: 'helper'; readonly helper: Helper }
  /** A number that is shown with its character. */
  | { readonly kind: 'unit'; readonly unit: number }
  | { readonly kind: 'condition'; readonly constant: string; readonly number: number }
  | { readonly kind: 'binary'; readonly operator: Operator; readonly operands: readonly [CodeValue, CodeValue] }
  | { readonly kind: 'not' | 'isString'; readonly operands: readonly [CodeValue] }
  | { readonly kind: 'conditional'; readonly operands: readonly [test: CodeValue, yes: CodeValue, no: CodeValue] }
  | { readonly kind: 'member'; readonly name: string | number; readonly operands: readonly [CodeValue] }
  | { readonly kind: 'element'; readonly operands: readonly [array: CodeValue, index: CodeValue] }
  /** The code unit at a position, by one of the input's methods or by `[]`. */
  | {
      readonly kind: 'read'
      readonly reader: string
      readonly operands: readonly [input: CodeValue, position: CodeValue]
    }
  /** The first position of `unit` in a string from some position on, or -1. */
  | { readonly kind: 'search'; readonly unit: number; readonly operands: readonly [input: CodeValue, from: CodeValue] }
  /** Not 0 if its operand, which is below `size`, is in the set. */
  | { readonly kind: 'bit'; readonly set: Ranges; readonly size: number; readonly operands: readonly [CodeValue] }
  /** One step of the hash of keywords. */
  | { readonly kind: 'hash'; readonly operands: readonly [hash: CodeValue, unit: CodeValue] }
  | { readonly kind: 'call'; readonly operands: readonly [callee: CodeValue, ...rest: CodeValue[]] }
  | { readonly kind: 'tuple'; readonly operands: readonly CodeValue[] }

export function local(stem: string, type: Variable['type'] = 'number'): Variable {
  return { kind: 'variable', stem, scope: 'block', type }
}

/** One of the user's names. */
export function named(name: string): Snippet {
  return { kind: 'snippet', texts: [name], operands: [], isName: true }
}

export function binary(left: CodeValue, operator: Operator, right: CodeValue): CodeValue {
  return { kind: 'binary', operator, operands: [left, right] }
}

export function member(object: CodeValue, name: string | number): CodeValue {
  return { kind: 'member', name, operands: [object] }
}

export function element(array: CodeValue, index: CodeValue): CodeValue {
  return { kind: 'element', operands: [array, index] }
}

export function conditional(test: CodeValue, yes: CodeValue, no: CodeValue): CodeValue {
  return { kind: 'conditional', operands: [test, yes, no] }
}

export function call(helper: Helper, ...operands: CodeValue[]): CodeValue {
  return { kind: 'call', operands: [{ kind: 'helper', helper }, ...operands] }
}

export function unitOf(unit: number): CodeValue {
  return { kind: 'unit', unit }
}

export function allOf(tests: readonly CodeValue[]): CodeValue {
  return tests.reduce((left, right) => binary(left, '&&', right))
}

export function anyOf(tests: readonly CodeValue[]): CodeValue {
  return tests.reduce((left, right) => binary(left, '||', right))
}

const OPPOSITES: Partial<Record<Operator, Operator>> = {
  '===': '!==',
  '!==': '===',
  '<': '>=',
  '>=': '<',
  '>': '<=',
  '<=': '>',
}

/** The opposite of a test, given that it compares no NaN. */
export function not(test: CodeValue): CodeValue {
  if (typeof test === 'object' && test.kind === 'not') return test.operands[0]
  if (typeof test === 'object' && test.kind === 'binary') {
    const { operator, operands } = test
    const opposite = OPPOSITES[operator]
    if (opposite) return binary(operands[0], opposite, operands[1])
    if (operator === '&&' || operator === '||')
      return binary(not(operands[0]), operator === '&&' ? '||' : '&&', not(operands[1]))
  }
  return { kind: 'not', operands: [test] }
}
