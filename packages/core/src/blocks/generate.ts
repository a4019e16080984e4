import type { Reporter } from '../base/diagnostics/reporter.ts'
import type { Output } from '../base/output/output.ts'
import type { Action } from '../re2c/syntax/tree.ts'
import type { Analysed } from './analyses/analysed.ts'
import { estimateBytecode } from './emit/cost.ts'
import type { ListSource } from './emit/lists.ts'
import { writeBlock } from './emit/routines.ts'
import { Scope, type Declaration, type ModuleScope } from './emit/scope.ts'
import { lowerBlock } from './lower/block.ts'
import { actionsOf, reversePostorder } from './lower/graph.ts'
import { choosePlan, type Request } from './plan/choose.ts'
import { structure } from './structure/structure.ts'

export interface Generated extends ListSource {
  readonly output: Output
  /** The tables and helpers that it needs. */
  readonly uses: ReadonlySet<Declaration>
  /** The actions that it runs. */
  readonly content: ReadonlySet<Action>
  readonly backend: 'direct' | 'table' | 'mixed'
  readonly hashedKeywords: number
  /** The estimated bytecode that it adds to its function. */
  readonly bytecode: number
}

/** Generates the statement that takes the place of a block: plan, lower, structure and emit. */
export function generateScanner(
  scanner: Analysed,
  request: Request,
  module: ModuleScope,
  reporter: Reporter,
): Generated {
  // A plan is judged by the size of its lowered code, so several may be lowered.
  const { plan, block, outlined, tagNames, automatonBytes } = choosePlan(scanner, request, (candidate) => {
    const lowered = lowerBlock(candidate, reporter)
    return { ...lowered, automatonBytes: estimateBytecode(lowered.outlined ?? lowered.block) }
  })
  const bytecode = outlined ? estimateBytecode(block) : automatonBytes
  const content = new Set(reversePostorder(block.entry).flatMap(actionsOf))

  const structured = { block: structure(block), outlined: outlined && structure(outlined) }

  const scope = new Scope(module)
  const output = writeBlock(structured.block, structured.outlined, scanner.block.span, scope)
  return {
    scanner,
    conditions: plan.conditions,
    output,
    uses: scope.uses,
    content,
    tagNames,
    backend: !plan.direct.includes(1) ? 'table' : plan.direct.includes(0) ? 'mixed' : 'direct',
    hashedKeywords: plan.keywords?.count ?? 0,
    bytecode,
  }
}
