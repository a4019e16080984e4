import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { createSourceFile, type Span } from '../../base/source/file.ts'
import type { ArgumentValue } from './value.ts'

/** Where the tag `re` keeps its pattern. */
const RE2C_SOURCE = Symbol.for('re2ts.re')

/** Reads the argument of `buildLexer`. It stands in no file, so each part is a file that is named for its path. */
export function valueOfObject(
  given: unknown,
  path: string,
  limits: Limits,
  reporter: Reporter,
  depth = 0,
): ArgumentValue {
  const spanOf = (text: string, name = path): Span => {
    const file = createSourceFile(name, text)
    return { file, start: 0, end: file.text.length }
  }
  const part = (item: unknown, name: string): ArgumentValue => valueOfObject(item, name, limits, reporter, depth + 1)
  if (depth > limits.nesting) {
    const message = `the rules nest too deeply, or hold themselves; ${overLimit(limits, 'nesting')}`
    reporter.abort(spanOf('', 'rules'), 'limit', message)
  }
  if (given === undefined) return { kind: 'undefined', span: spanOf('undefined') }
  if (typeof given === 'string') return { kind: 'string', text: given, span: spanOf(JSON.stringify(given)) }
  if (typeof given === 'boolean') return { kind: 'boolean', value: given, span: spanOf(String(given)) }
  if (typeof given === 'number') return { kind: 'number', value: given, span: spanOf(String(given)) }
  if (given === null) return { kind: 'null', span: spanOf('null') }
  if (typeof given !== 'object') return { kind: 'other', what: `a ${typeof given}`, span: spanOf('') }
  // `instanceof` would miss a RegExp from another realm.
  if (Object.prototype.toString.call(given) === '[object RegExp]')
    return { kind: 'regexp', literal: `${given}`, span: spanOf(`${given}`) }
  if (Array.isArray(given)) {
    return { kind: 'array', items: Array.from(given, (item, i) => part(item, `${path}[${i}]`)), span: spanOf('') }
  }
  if (RE2C_SOURCE in given) return { kind: 're2c', span: spanOf(String(given[RE2C_SOURCE])) }
  const properties = Object.entries(given).map(
    ([name, item]) => [name, { span: spanOf(name, `${path}.${name}`), value: part(item, `${path}.${name}`) }] as const,
  )
  return { kind: 'object', properties: new Map(properties), span: spanOf('') }
}
