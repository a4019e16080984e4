import { stringOf, type Config } from '../../base/config/assign.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import type { ListBlock } from '../../re2c/syntax/tree.ts'
import type { Analysed } from '../analyses/analysed.ts'
import { findFillPoints } from '../analyses/fill-points.ts'
import { cutTemplate } from '../lower/primitives.ts'
import type { TagNames } from '../lower/tags.ts'
import type { NumberedCondition } from '../plan/conditions.ts'

export interface ListSource {
  readonly scanner: Analysed
  readonly tagNames: TagNames
  readonly conditions: readonly NumberedCondition[]
}

/** Expands a block such as `max` or `stags` to what it says about the blocks that it names. */
export function expandList(
  { list, names, format, separator, span }: ListBlock,
  all: readonly ListSource[],
  config: Config,
  typed: boolean,
  reporter: Reporter,
): string {
  const known = all.flatMap(({ scanner: { block } }) => (block.scope !== 'use' && block.name) || [])
  for (const name of names) {
    if (!known.includes(name))
      reporter.error(
        span,
        'undefined-name',
        `no block that generates code is named \`${name}\`${didYouMean(name, known)}`,
      )
  }
  const blocks = all.filter(
    ({ scanner: { block } }) => names.length === 0 || (block.scope !== 'use' && names.includes(block.name ?? '')),
  )
  const fill = (template: string, values: Record<string, string | number>): string => {
    const { texts, operands } = cutTemplate(template, stringOf(config, 'api:sigil'), values)
    return String.raw({ raw: texts }, ...operands)
  }

  if (list === 'max' || list === 'maxnmatch') {
    const values = blocks.flatMap(({ scanner }) =>
      list === 'max' ? findFillPoints(scanner.automaton.dfa).max : scanner.grammar.rules.map(({ groups }) => groups),
    )
    const max = values.reduce((a, b) => Math.max(a, b), 1)
    return format === undefined
      ? `const ${stringOf(config, list === 'max' ? 'YYMAXFILL' : 'YYMAXNMATCH')} = ${max};`
      : fill(format, { max })
  }
  if (list === 'conditions') {
    const constants = [
      ...new Map(blocks.flatMap(({ conditions }) => conditions.map(({ constant, number }) => [constant, number]))),
    ]
    if (format !== undefined) return constants.map(([cond, num]) => fill(format, { cond, num })).join(separator)
    // Generated code compares with plain numbers, so `noUnusedLocals` would flag the constants that the user never names.
    const use = typed ? constants.map(([cond]) => ` void ${cond};`).join('') : ''
    return constants.map(([cond, num]) => `const ${cond} = ${num};`).join(' ') + use
  }
  const tags = [...new Set(blocks.flatMap(({ tagNames }) => tagNames[list]))].sort()
  return tags.map((tag) => fill(format ?? '', { tag })).join(separator)
}
