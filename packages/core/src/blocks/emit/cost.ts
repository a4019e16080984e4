// Estimates the bytecode that V8 makes of generated code. The figures are those of a large function, in which most
// instructions have wide operands.
import { reversePostorder, type Routine } from '../lower/graph.ts'
import { forEachOperation, type Operation } from '../lower/operations.ts'
import type { CodeValue } from '../lower/values.ts'
import { costOfAction, costOfSource } from '../plan/source-cost.ts'

/** What each kind takes beyond its operands. */
// prettier-ignore
const VALUES = {
  variable: 1, table: 5, helper: 5, unit: 2, condition: 2, snippet: 0, binary: 5, not: 0, isString: 2, conditional: 5,
  member: 7, element: 6, read: 14, search: 22, bit: 18, hash: 30, call: 9, tuple: 20,
} satisfies Record<Exclude<CodeValue, number>['kind'], number>
const NUMBER = 2
const SET = 1
const MOVE = 7
const THROW = 20
const JUMP = 3
const SWITCH = 30
const CASE = 2
const TABLE_OF_LITERALS = 16

function costOfValue(value: CodeValue): number {
  if (typeof value === 'number') return NUMBER
  let bytes = VALUES[value.kind]
  if (value.kind === 'snippet') for (const text of value.texts) bytes += costOfSource(text)
  if ('operands' in value) for (const operand of value.operands) bytes += costOfValue(operand)
  return bytes
}

/** Without the operations within it. */
function costOfOperation(operation: Operation): number {
  switch (operation.kind) {
    case 'set':
      return SET + costOfValue(operation.target) + costOfValue(operation.value)
    case 'jump':
      return JUMP
    case 'move':
      return MOVE
    case 'throw':
      return THROW
    case 'action':
      return costOfAction(operation.action)
    case 'group': {
      const { action, literals } = operation.group.templates[0]!
      return costOfAction(action) + TABLE_OF_LITERALS * literals.length
    }
    case 'scope':
    case 'reached':
    case 'mention':
      return 0
    case 'cases':
      return SWITCH + costOfValue(operation.value) + (CASE + JUMP) * operation.cases.size
    default:
      return JUMP + costOfValue(operation.value)
  }
}

export function estimateBytecode({ entry }: Routine): number {
  let bytes = 0
  const add = (operation: Operation): void => void (bytes += costOfOperation(operation))
  for (const { operations, ending } of reversePostorder(entry)) {
    forEachOperation(operations, add)
    if (ending.kind === 'if') bytes += costOfValue(ending.test) + JUMP + 1
    else if (ending.kind === 'switch') {
      bytes += SWITCH
      for (const { labels } of ending.cases) bytes += CASE * labels.length + JUMP
    }
  }
  return Math.round(bytes)
}
