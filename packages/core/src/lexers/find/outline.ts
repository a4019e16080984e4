import { textOf } from '../../base/source/file.ts'
import { ORDERED_OPTIONS, type ArgumentValue } from './value.ts'

/**
 * A part of a lexer's arguments as plain data: the fields of an object, or else what it lists, each as it would be
 * written. A single pattern is a list of one, and what is switched off is an empty list. Only `inOrder` keeps
 * the order of a list, and what it holds twice.
 */
export type Outline =
  | readonly string[]
  | { readonly inOrder: readonly string[] }
  | { readonly fields: readonly (readonly [name: string, value: Outline])[] }

/** `path` has the names that lead to the value, and `toRule` is the number of those that lead to a rule. */
export function outlineOf(value: ArgumentValue, path: readonly string[] = [], toRule = Infinity): Outline {
  if (value.kind === 'object') {
    return {
      fields: Array.from(value.properties, ([name, property]) => [
        name,
        outlineOf(property.value, [...path, name], toRule),
      ]),
    }
  }
  if (path.length !== toRule + 1 || !ORDERED_OPTIONS.includes(path[toRule]!))
    return [...listOf(value, new Set())].sort()
  return { inOrder: (value.kind === 'array' ? value.items : [value]).flatMap((item) => [...listOf(item, new Set())]) }
}

/** An array may hold the same array many times over, so each is `seen` once. */
function listOf(value: ArgumentValue, seen: Set<ArgumentValue>): Set<string> {
  if (seen.has(value)) return new Set()
  seen.add(value)
  switch (value.kind) {
    case 'array':
      return new Set(value.items.flatMap((item) => [...listOf(item, seen)]))
    case 'string':
      return new Set([JSON.stringify(value.text)])
    case 'regexp':
      return new Set([value.literal.replace(/[a-z]*$/, (flags) => [...flags].sort().join(''))])
    case 're2c':
      return new Set([`re\`${textOf(value.span).replaceAll('\r\n', '\n')}\``])
    case 'number':
      return new Set([String(value.value)])
    case 'null':
      return new Set(['null'])
    default:
      return new Set(value.kind === 'boolean' && value.value ? ['true'] : [])
  }
}
