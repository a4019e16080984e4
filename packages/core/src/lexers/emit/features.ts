// A compiled call imports what only some lexers need, so that a bundle holds no other parts of the scanner.
import { Output } from '../../base/output/output.ts'
import type { Replacement } from '../../base/output/replace.ts'
import type { LexerCall } from '../find/calls.ts'
import { hasActions, type LexerTables } from '../tables/tables.ts'

const moduleOf = ({ isSmall }: LexerCall): string => (isSmall ? "'re2ts/features'" : "'re2ts/runtime'")

/** The features that the tables of a small lexer hold. With actions it has all of them anyway. */
export function featuresOf({ isSmall }: LexerCall, tables: LexerTables): string[] {
  if (!isSmall || hasActions(tables)) return []
  const hasTests = 'branches' in tables && tables.branches.length > 0
  const hasStack = tables.states !== undefined || tables.outcomes.some(([, , move]) => move !== 0)
  return [...(hasTests ? ['lookahead'] : []), ...(hasStack ? ['stack'] : [])]
}

/** An expression for the module that has a lexer's features and `compiled3`, which holds wherever its call stands. */
export function emitFeatures(call: LexerCall): string {
  const { form, declaration } = call.loading
  if (declaration) return `yyfeatures${declaration.start}`
  return form === 'require' ? `require(${moduleOf(call)})` : `(await import(${moduleOf(call)}))`
}

/** What has to stand before the declarations that load the entries. */
export function emitFeatureImports(lexers: readonly { call: LexerCall; tables: LexerTables }[]): Replacement[] {
  const imports = new Map<string, Replacement>()
  for (const { call, tables } of lexers) {
    const { form, declaration } = call.loading
    if (!declaration || (!hasActions(tables) && featuresOf(call, tables).length === 0)) continue
    const [name, module] = [emitFeatures(call), moduleOf(call)]
    const code = {
      import: `import * as ${name} from ${module}; `,
      'import require': `import ${name} = require(${module}); `,
      require: `${name} = require(${module}), `,
      'await import': `${name} = await import(${module}), `,
    }[form]
    const output = new Output()
    output.generated(code, declaration)
    imports.set(name, { span: { ...declaration, end: declaration.start }, output })
  }
  return [...imports.values()]
}
