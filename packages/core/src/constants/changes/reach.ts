import { indexOfName, isContainer, type Container, type Datum } from '../data.ts'

/**
 * A way in which an expression holds a constant's array or object. With an empty path it is that very value. Otherwise
 * it is something of the program's own, from which these properties lead there. An item has no name.
 */
export interface Reach {
  readonly datum: Container
  readonly path: readonly (string | undefined)[]
}

export function reachesOf(datum: Datum): Reach[] {
  return isContainer(datum) ? [{ datum, path: [] }] : []
}

/** The same, held by a new array or object. */
export function wrapped({ datum, path }: Reach, name?: string): Reach {
  return { datum, path: [name, ...path] }
}

/** The values directly inside one. */
export function contentsOf(datum: Container): [string | undefined, Datum][] {
  if (datum.kind === 'object') return Array.from(datum.fields, ([name, { value }]) => [name, value])
  const items = datum.kind === 'array' ? datum.items : Array.from(datum.entries.values(), ([, value]) => value)
  return items.map((item) => [undefined, item])
}

function namedParts({ datum, path }: Reach): [string | undefined, Reach][] {
  if (path.length > 0) return [[path[0], { datum, path: path.slice(1) }]]
  return contentsOf(datum).flatMap(([name, part]) => (isContainer(part) ? [[name, { datum: part, path: [] }]] : []))
}

/** What a property may hold, or any property if its name is not known. Strings cannot change, and so drop out. */
export function partsOf(reach: Reach, name?: string): Reach[] {
  const { datum, path } = reach
  if (path.length === 0 && name !== undefined) {
    const index = indexOfName(name) ?? -1
    const part = datum.kind === 'object' ? datum.fields.get(name)?.value : datum.kind === 'array' && datum.items[index]
    return part ? reachesOf(part) : []
  }
  return namedParts(reach).flatMap(([each, part]) => (each === undefined || (name ?? each) === each ? part : []))
}

/** What iterating may give. */
export function itemsOf(reach: Reach): Reach[] {
  const givesEntries = reach.path.length === 0 && reach.datum.kind === 'Map'
  return partsOf(reach).map((part) => (givesEntries ? wrapped(part) : part))
}

/** A shallow copy, which still holds the same parts. */
export function copyOf(reach: Reach): Reach[] {
  return namedParts(reach).map(([name, part]) => wrapped(part, name))
}
