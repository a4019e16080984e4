import type { Analysed } from '../analyses/check.ts'
import { findFillPoints } from '../analyses/fill-points.ts'
import type { Reporter } from '../diagnostics/reporter.ts'
import { Output } from '../output/output.ts'
import { indentationAt } from '../source/file.ts'
import { ACCEPT } from './actions.ts'
import type { Context } from './context.ts'
import { CapturedJump } from './flow/layout.ts'
import { printStatements } from './flow/print.ts'
import { CURSOR, Input } from './input.ts'
import { MemoCode } from './memo.ts'
import type { ModuleData } from './module-data.ts'
import { chooseShape, type Shape } from './plan.ts'
import { Primitives } from './primitives.ts'
import { STATE } from './table/interpreter.ts'
import { TagCode, type TagNames } from './tags.ts'

export interface Generated {
  readonly scanner: Analysed
  readonly output: Output
  readonly tagNames: TagNames
  readonly maxFill: number
  readonly backend: 'direct' | 'table' | 'mixed'
  readonly hashedKeywords: number
}

export interface Surroundings {
  readonly data: ModuleData
  readonly conditions: readonly string[]
  /** The bytecode that this block may take in its function. */
  readonly budget: number
  readonly mayMerge: boolean
}

type Local = readonly [name: string, value: string]

const WORKING_LOCALS: readonly Local[] = [
  ['yy_start', '0'],
  ['yy_hash', '0'],
  ['yy_range', '0'],
  [ACCEPT, '0'],
  [STATE, '0'],
  ['yy_jump', '0'],
  ['yy_resumed', 'false'],
]

/** Generates the statement that takes the place of a block. */
export function generateScanner(
  scanner: Analysed,
  { data, conditions, budget, mayMerge }: Surroundings,
  reporter: Reporter,
): Generated {
  const {
    settings,
    block: { span },
    automaton: { dfa },
    fallbacks,
  } = scanner
  const user = new Primitives(settings, span, reporter)
  const input = new Input(settings, user, data)
  const tags = new TagCode(scanner, user, input, data)
  if (tags.needsTagsOption) {
    reporter.fail(
      span,
      'tags',
      'the trailing contexts of this block overlap, so `yyctxmarker` is not enough; add `re2c:tags = 1;` and a `stags` block',
    )
  }
  const memo = new MemoCode(scanner, input.isString, data)
  const fillPoints = settings.method === 'padding' ? findFillPoints(dfa) : undefined
  const context: Context = { scanner, span, dfa, fallbacks, fillPoints, conditions, input, tags, memo, data }

  let shape: Shape
  try {
    shape = chooseShape(context, budget, mayMerge)
  } catch (error) {
    if (!(error instanceof CapturedJump)) throw error
    const message =
      'this action can run inside a generated loop, as after `:=>`, so its `break` or `continue` needs a label'
    return reporter.fail(error.action.span, 'unsupported', message)
  }
  if (shape.outlined) defineOutlined(context, shape)

  const margin = indentationAt(span.file, span.start)
  const body = printStatements(shape.block, `${margin}  `)
  const locals = declare(
    [...input.locals(), ...WORKING_LOCALS, ...tags.locals(), ...memo.locals()],
    body.generatedText(),
    data,
  )
  const output = new Output()
  output.generated(`{\n${locals.map((line) => `${margin}  ${line}\n`).join('')}`, span)
  output.append(body)
  output.generated(`${margin}}`, span)

  return {
    scanner,
    output,
    tagNames: tags.names(),
    get maxFill() {
      return (fillPoints ?? findFillPoints(dfa)).max
    },
    backend: shape.assembly.directStates === 0 ? 'table' : shape.plan.direct.includes(0) ? 'mixed' : 'direct',
    hashedKeywords: shape.hashedKeywords,
  }
}

/** Declares the locals that some code uses, in a way that satisfies `noUnusedLocals`. */
function declare(locals: readonly Local[], code: string, data: ModuleData): string[] {
  const lines: string[] = []
  for (const [name, value] of locals.toReversed()) {
    const word = `(?<![\\w$.])${name.replaceAll('$', '\\$')}(?![\\w$])`
    const occurs = (suffix: string): boolean => [code, ...lines].some((text) => new RegExp(word + suffix).test(text))
    if (!occurs('')) continue
    const assigned = occurs('(?:\\+\\+| (?:-|\\?\\?)?= )')
    if (data.bang && !occurs('(?!\\+\\+| -?= )')) lines.unshift(`void ${name};`)
    lines.unshift(
      `${assigned ? 'let' : 'const'} ${name}${name === CURSOR || /^-?\d/.test(value) ? data.ts(': number') : ''} = ${value};`,
    )
  }
  return lines
}

function defineOutlined({ data, input }: Context, { plan, assembly, outlined }: Shape): void {
  const name = plan.outlined!
  const body = printStatements(outlined!, '  ').toString()
  const locals = declare([...input.locals().slice(2), ...WORKING_LOCALS], body, data)
  const number = data.ts(': number')
  const parameters = [
    `yy_input${data.ts(`: ${input.type}`)}`,
    ...assembly.parameters.map((parameter) => parameter + number),
  ]
  data.define(`${name}_end`, () => `let ${name}_end = 0;`)
  data.define(
    name,
    () =>
      `function ${name}(${parameters.join(', ')})${number} {\n${locals.map((line) => `  ${line}\n`).join('')}${body}}`,
  )
}
