import type { Config } from '../base/config/assign.ts'
import type { Reporter } from '../base/diagnostics/reporter.ts'
import { Output } from '../base/output/output.ts'
import { textOf } from '../base/source/file.ts'
import { ensure } from '../base/support/maps.ts'
import type { Item } from '../re2c/syntax/tree.ts'
import type { Analysed } from './analyses/analysed.ts'
import { expandList } from './emit/lists.ts'
import { ModuleScope, type Declaration } from './emit/scope.ts'
import { describeSurroundings } from './emit/surroundings.ts'
import { generateScanner, type Generated } from './generate.ts'
import type { Content } from './host-code/placed.ts'
import { BYTECODE_BUDGET, BYTECODE_LIMIT, shareOf, sortByActions } from './plan/budget.ts'
import { numberConditions } from './plan/conditions.ts'
import { costOfHosts } from './plan/source-cost.ts'

export interface BlockCode {
  readonly output: Output
  readonly uses: Iterable<Declaration>
  readonly content: Content
}

export interface GeneratedModule {
  /** In the order of the scanners. `functionBytecode` is the estimate for the whole function that a block stands in. */
  readonly blocks: readonly (Generated & { readonly functionBytecode: number })[]
  /** What takes the place of each block. */
  readonly replacements: ReadonlyMap<Item, BlockCode>
  readonly scope: ModuleScope
  /** The condition constants, which end a header unless a `conditions` block has placed them. */
  readonly headerEnd: string
}

/** Generates the code for all blocks of a file. */
export function generateModule(
  items: readonly Item[],
  scanners: readonly Analysed[],
  config: Config,
  { typed, mayMerge, forCoverage }: { typed: boolean; mayMerge: boolean; forCoverage: boolean },
  reporter: Reporter,
): GeneratedModule {
  const scope = new ModuleScope(describeSurroundings(items, scanners, { typed, forCoverage }))
  const isListed = items.some((item) => item.kind === 'list' && item.list === 'conditions')
  const hasHeader = config.has('header') || items.some(({ kind }) => kind === 'header')
  const numbered = numberConditions(scanners, (constant) => !isListed && !hasHeader && isAssigned(constant, items))
  for (const [{ block }, conditions] of isListed || hasHeader ? [] : numbered) {
    const message = 'this relies on the order of the conditions; declare their constants with `/*!conditions:re2c*/`'
    if (conditions.length > 1) reporter.warn(block.span, 'condition-order', message)
  }

  const functions = new Map<string, Analysed[]>()
  for (const scanner of scanners) ensure(functions, scanner.block.owner, () => []).push(scanner)
  const hosts = scanners.length > 0 ? costOfHosts(items) : undefined
  const generated = new Map<Analysed, GeneratedModule['blocks'][number]>()
  for (const [owner, sharers] of functions) {
    let bytes = Math.round(hosts!.get(owner) ?? 0)
    const done = sortByActions(sharers).flatMap((scanner, i, sorted) => {
      const budget = (BYTECODE_BUDGET - bytes) * shareOf(scanner, sorted.slice(i))
      const request = { conditions: numbered.get(scanner)!, budget, mayMerge }
      const block = reporter.attempt(() => generateScanner(scanner, request, scope, reporter))
      bytes += block?.bytecode ?? 0
      return block ?? []
    })
    for (const block of done) generated.set(block.scanner, { ...block, functionBytecode: bytes })
    // Unmerged actions are for a type checker or for coverage, where speed does not count.
    if (bytes > BYTECODE_LIMIT && mayMerge && done.length > 0) warnOfSize(done, bytes, reporter)
  }
  const blocks = scanners.flatMap((scanner) => generated.get(scanner) ?? [])

  const replacements = new Map<Item, BlockCode>(blocks.map((block) => [block.scanner.block, block]))
  for (const item of items) {
    if (item.kind !== 'list') continue
    const output = new Output()
    const content = expandList(item, blocks, config, typed, reporter)
    output.open('list', content, item.span)
    replacements.set(item, { output, uses: [], content })
  }
  const { span } = items[0]!
  const constants = { kind: 'list', list: 'conditions', names: [], format: undefined, separator: '', span } as const
  const headerEnd = hasHeader && !isListed ? expandList(constants, blocks, config, typed, reporter) : ''
  return { blocks, replacements, scope, headerEnd }
}

function isAssigned(name: string, items: readonly Item[]): boolean {
  const assignment = new RegExp(`\\b${name.replace(/\W/g, '\\$&')}\\s*=(?!=)`)
  return items.some(({ kind, span }) => kind === 'host' && assignment.test(textOf(span)))
}

function warnOfSize(blocks: readonly Generated[], bytes: number, reporter: Reporter): void {
  const { scanner } = blocks.reduce((a, b) => (b.bytecode > a.bytecode ? b : a))
  const advice =
    scanner.settings.backend === 'direct'
      ? 'use `re2c:backend = auto`'
      : 'move what the actions do into functions, or let them differ only in literals'
  const size = `about ${Math.round(bytes / 1000)} kB of bytecode, and V8 optimises none above ${Math.round(BYTECODE_LIMIT / 1000)} kB`
  reporter.warn(scanner.block.span, 'large-function', `the function of this block takes ${size}; ${advice}`)
}
