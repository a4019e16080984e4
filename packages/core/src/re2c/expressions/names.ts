import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import type { Span } from '../../base/source/file.ts'
import { adviceOnEscape } from '../syntax/habits.ts'
import type { Pattern } from '../syntax/tree.ts'

export interface Definition {
  readonly span: Span
  readonly pattern: Pattern
  readonly depth: number
}

/** Replaces each name with its definition. Definitions are shared, not copied, so the result may be a DAG. */
export function bindNames(
  root: Pattern,
  scope: ReadonlyMap<string, Definition>,
  limits: Limits,
  reporter: Reporter,
): { pattern: Pattern; depth: number } {
  let deepest = 0

  function bind(pattern: Pattern, depth: number): Pattern {
    deepest = Math.max(deepest, depth)
    switch (pattern.kind) {
      case 'name': {
        const definition = scope.get(pattern.name)
        if (!definition) {
          reporter.error(pattern.span, 'undefined-name', describeUndefined(pattern.name, pattern.span, scope))
          return pattern
        }
        if (depth + definition.depth >= limits.nesting) {
          reporter.abort(
            pattern.span,
            'limit',
            `\`${pattern.name}\` nests too deeply here; ${overLimit(limits, 'nesting')}`,
          )
        }
        deepest = Math.max(deepest, depth + definition.depth + 1)
        return definition.pattern
      }
      case 'group':
      case 'upTo':
        return { ...pattern, body: bind(pattern.body, depth + 1) }
      case 'repeat':
        return { ...pattern, body: bind(pattern.body, depth) }
      case 'sequence':
      case 'choice':
      case 'difference':
        return { ...pattern, items: pattern.items.map((item) => bind(item, depth)) }
      default:
        return pattern
    }
  }

  return { pattern: bind(root, 0), depth: deepest }
}

/** After another pattern, `\d` reads as a difference with the name `d`. */
function describeUndefined(name: string, { file, start }: Span, scope: ReadonlyMap<string, Definition>): string {
  const isEscape = file.text[start - 1] === '\\' && /^(?:.|[xu][\da-fA-F]+)$/.test(name)
  const advice = isEscape ? adviceOnEscape(file.text.slice(start, start + 60)) : undefined
  const hint = didYouMean(name, scope.keys()) || '; define it above, or put literal text in quotes'
  return advice ?? `\`${name}\` is not defined${hint}`
}
