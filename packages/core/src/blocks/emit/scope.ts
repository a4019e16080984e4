import type { Span } from '../../base/source/file.ts'
import { ensure } from '../../base/support/maps.ts'
import type { Ranges } from '../../base/unicode/ranges.ts'

/** Writes the declaration of `name`. What that uses in turn is declared through `scope`. */
type Write = (name: string, scope: Scope) => string

/** A table, a function, a variable or a type at the top of the module. */
export interface Declaration {
  readonly name: string
  readonly order: number
  readonly write: Write
  written?: { readonly text: string; readonly scope: Scope }
}

export interface Surroundings {
  /** Whether the code is TypeScript. */
  readonly typed: boolean
  /** Whether coverage is measured. Its tools count whatever has a place in the spec, so the automaton then has none. */
  readonly forCoverage: boolean
  /** Ends each name at the top of the module. Classic scripts share those with all others on their page. */
  readonly suffix: string
  /** Whether the user's code may have given the name of a global another meaning. */
  mayShadow(name: string): boolean
}

type Global = 'Error' | 'RangeError' | 'TypeError' | 'Math' | 'Object' | 'Uint8Array' | 'Uint16Array' | 'Int32Array'

/** Up to eight sets of code units below `size`, which share one table of bits. */
interface Plane {
  readonly size: number
  readonly sets: Ranges[]
}

/** What all generated code of a module shares. */
export class ModuleScope {
  readonly surroundings: Surroundings
  readonly declarations = new Map<unknown, Declaration>()
  private readonly planes: Plane[] = []
  private readonly bits = new Map<string, { plane: Plane; mask: number }>()

  constructor(surroundings: Surroundings) {
    this.surroundings = surroundings
  }

  bitOf(set: Ranges, size: number): { plane: Plane; mask: number } {
    return ensure(this.bits, `${size} ${set.join()}`, () => {
      let plane = this.planes.find((each) => each.size === size && each.sets.length < 8)
      if (!plane) this.planes.push((plane = { size, sets: [] }))
      return { plane, mask: 1 << (plane.sets.push(set) - 1) }
    })
  }

  /** Writes these declarations and all that they use. Call it only once every block is written. */
  write(used: Iterable<Declaration>): string {
    const needed = new Set(used)
    for (const declaration of needed) {
      if (!declaration.written) {
        const scope = new Scope(this)
        declaration.written = { text: declaration.write(declaration.name, scope), scope }
      }
      for (const other of declaration.written.scope.uses) needed.add(other)
    }
    const ordered = [...needed].sort((a, b) => a.order - b.order)
    return ordered.map(({ written }) => `${written!.text}\n`).join('')
  }
}

/** Gives a piece of generated code its names from outside, and notes which declarations it needs for them. */
export class Scope {
  readonly module: ModuleScope
  readonly uses = new Set<Declaration>()
  readonly typed: boolean
  /** `!` in TypeScript, where an indexed element may be undefined. */
  readonly bang: string

  constructor(module: ModuleScope) {
    this.module = module
    this.typed = module.surroundings.typed
    this.bang = this.ts('!')
  }

  /** Text that only TypeScript gets, such as an annotation. */
  readonly ts = (text: string): string => (this.typed ? text : '')

  /** The place that generated code maps to. */
  origin(span: Span): Span | undefined {
    return this.module.surroundings.forCoverage ? undefined : span
  }

  global(name: Global): string {
    const { mayShadow } = this.module.surroundings
    return mayShadow(name) && !mayShadow('globalThis') ? `globalThis.${name}` : name
  }

  /** The name of what is declared for a key. */
  declare(key: unknown, stem: string, write: Write): string {
    const { declarations, surroundings } = this.module
    const order = declarations.size
    const declaration = ensure(declarations, key, () => ({
      name: `yy_${stem}${order}_${surroundings.suffix}`,
      order,
      write,
    }))
    this.uses.add(declaration)
    return declaration.name
  }
}

/** The type of an input that is read in this way. It names no global, and asks no more than the block itself does. */
export function inputType(reader: string): string {
  const read = reader === '[]' ? 'readonly [index: number]' : `${reader}(index: number)`
  return `{ readonly length: number; ${read}: number | undefined }`
}

/** A code unit of an input, as a number. */
export function writeRead({ bang }: Scope, reader: string, input: string, position: string): string {
  return reader === '[]' ? `${input}[${position}]${bang}` : `${input}.${reader}(${position})${bang}`
}
