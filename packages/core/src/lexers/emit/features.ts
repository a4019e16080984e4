// A small lexer imports the parts of the scanner that its rules need, so that a bundle holds no others.
import { Output } from '../../base/output/output.ts'
import type { Replacement } from '../../base/output/replace.ts'
import type { LexerCall } from '../find/calls.ts'
import type { Loading } from '../find/loading.ts'
import type { LexerTables } from '../tables/tables.ts'

const FEATURES = "'re2ts/features'"

export function featuresOf(tables: LexerTables): string[] {
  const hasTests = 'branches' in tables && tables.branches.length > 0
  const hasStack = tables.states !== undefined || tables.outcomes.some(([, , move]) => move !== 0)
  return [...(hasTests ? ['lookahead'] : []), ...(hasStack ? ['stack'] : [])]
}

/** An expression for the module of features, which holds wherever the lexer's call stands. */
export function emitFeatures({ form, declaration }: Loading): string {
  if (declaration) return `yyfeatures${declaration.start}`
  return form === 'require' ? `require(${FEATURES})` : `(await import(${FEATURES}))`
}

/** What has to stand before the declarations that load the small entry. */
export function emitFeatureImports(lexers: readonly { call: LexerCall; tables: LexerTables }[]): Replacement[] {
  const imports = new Map<string, Replacement>()
  for (const { call, tables } of lexers) {
    const { small } = call
    if (!small?.declaration || featuresOf(tables).length === 0) continue
    const name = emitFeatures(small)
    const code = {
      import: `import * as ${name} from ${FEATURES}; `,
      'import require': `import ${name} = require(${FEATURES}); `,
      require: `${name} = require(${FEATURES}), `,
      'await import': `${name} = await import(${FEATURES}), `,
    }[small.form]
    const output = new Output()
    output.generated(code, small.declaration)
    imports.set(name, { span: { ...small.declaration, end: small.declaration.start }, output })
  }
  return [...imports.values()]
}
