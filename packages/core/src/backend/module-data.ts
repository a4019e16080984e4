import { contains, type Ranges } from '../unicode/ranges.ts'

/** A list of numbers as pairs of a value and how often it stands in a row. */
export type Runs = readonly (readonly [value: number, count: number])[]

/** Short tables are written out, which is as small as packing them once the decoder is counted. */
const LONGEST_LITERAL = 260

interface Plane {
  readonly name: string
  readonly size: number
  readonly sets: Ranges[]
}

/**
 * The tables and helpers at the top of a module. Blocks share them, and each declaration is free of side effects, so
 * that it goes when its scanner is shaken out of a bundle.
 */
export class ModuleData {
  /** `!` in TypeScript, where an indexed element may be undefined. */
  readonly bang: string
  private readonly declarations = new Map<string, () => string>()
  private readonly byContent = new Map<string, string>()
  private readonly planes: Plane[] = []
  private readonly typed: boolean
  private count = 0

  constructor(typed: boolean) {
    this.typed = typed
    this.bang = typed ? '!' : ''
    this.define('yy_unpack', () => this.unpacker())
  }

  /** Text that only TypeScript gets, such as an annotation. */
  ts(text: string): string {
    return this.typed ? text : ''
  }

  freshName(stem: string): string {
    return `yy_${stem}${this.count++}`
  }

  define(name: string, text: () => string): string {
    this.declarations.set(name, text)
    return name
  }

  table(stem: string, values: Iterable<number>): string {
    const runs: [number, number][] = []
    for (const value of values) {
      if (runs.at(-1)?.[0] === value) runs.at(-1)![1]++
      else runs.push([value, 1])
    }
    return this.tableOfRuns(stem, runs)
  }

  tableOfRuns(stem: string, runs: Runs): string {
    const value = initialiser(runs)
    if (!this.byContent.has(value)) {
      const name = this.freshName(stem)
      this.byContent.set(
        value,
        this.define(name, () => `const ${name} = ${value};`),
      )
    }
    return this.byContent.get(value)!
  }

  /** An expression that is not 0 if `index`, which is below `size`, is in the set. Eight sets share one table. */
  bit(set: Ranges, size: number, index: string): string {
    const key = `${size} ${set.join()}`
    if (!this.byContent.has(key)) {
      const plane = this.planes.find((each) => each.size === size && each.sets.length < 8) ?? this.addPlane(size)
      this.byContent.set(key, `${plane.name}[@]${this.bang} & ${1 << (plane.sets.push(set) - 1)}`)
    }
    return this.byContent.get(key)!.replace('@', () => index)
  }

  private addPlane(size: number): Plane {
    const plane: Plane = { name: this.freshName('bits'), size, sets: [] }
    this.planes.push(plane)
    this.define(plane.name, () => {
      const bounds = [...new Set([0, size, ...plane.sets.flat()])]
        .filter((bound) => bound <= size)
        .sort((a, b) => a - b)
      const maskAt = (unit: number): number =>
        plane.sets.reduce((mask, set, bit) => mask | (Number(contains(set, unit)) << bit), 0)
      return `const ${plane.name} = ${initialiser(bounds.slice(1).map((end, i) => [maskAt(bounds[i]!), end - bounds[i]!]))};`
    })
    return plane
  }

  /** The declarations that some code needs, directly or not. */
  declarationsFor(code: string): string {
    const needed = new Map<string, string>()
    for (const pending = [code]; pending.length > 0;) {
      for (const name of new Set(pending.pop()!.match(/\byy_\w+/g))) {
        if (needed.has(name) || !this.declarations.has(name)) continue
        needed.set(name, this.declarations.get(name)!())
        pending.push(needed.get(name)!)
      }
    }
    return [...this.declarations.keys()].flatMap((name) => (needed.has(name) ? `${needed.get(name)}\n` : [])).join('')
  }

  private unpacker(): string {
    const generic = this.ts('<T extends Uint8Array | Uint16Array | Int32Array>')
    return `function yy_unpack${generic}(table${this.ts(': T')}, text${this.ts(': string')})${this.ts(': T')} {
  for (let i = 0, at = 0, value = 0, number = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    number = number * 32 + (digit & 31);
    if (digit > 31) continue;
    if (number & 1) table.fill(value, at, (at += number >>> 1));
    else table[at++] = value += number & 2 ? -(number >>> 2) : number >>> 2;
    number = 0;
  }
  return table;
}`
  }
}

function initialiser(runs: Runs): string {
  const lengthOf = (some: Runs): number => some.reduce((sum, run) => sum + run[1], 0)
  const length = lengthOf(runs)
  const largest = runs.reduce((most, run) => Math.max(most, run[0]), 0)
  const type = largest < 0x100 ? 'Uint8Array' : largest < 0x10000 ? 'Uint16Array' : 'Int32Array'
  // A new array is full of zeros already, and leaving them untouched spares the memory.
  const filled = runs.slice(0, runs.findLastIndex(([value]) => value !== 0) + 1)
  const array = `/* @__PURE__ */ new ${type}(${length})`
  if (lengthOf(filled) > LONGEST_LITERAL) return `/* @__PURE__ */ yy_unpack(${array}, ${JSON.stringify(pack(filled))})`
  const literal = (listed: Runs): string =>
    `[${listed.flatMap(([value, count]) => Array<number>(count).fill(value)).join()}]`
  return length > LONGEST_LITERAL
    ? `/* @__PURE__ */ Object.assign(${array}, ${literal(filled)})`
    : `/* @__PURE__ */ new ${type}(${literal(runs)})`
}

/**
 * Each number is written in base 32, with the characters from `0` on; all but its last digit have 32 added. An even
 * number is the next element, as four times its difference from the one before, plus 2 if that is negative. An odd
 * number 2n + 1 repeats the last element n times.
 */
function pack(runs: Runs): string {
  let text = ''
  const write = (number: number): void => {
    let digits = String.fromCharCode(48 + (number & 31))
    while ((number >>>= 5) > 0) digits = String.fromCharCode(80 + (number & 31)) + digits
    text += digits
  }
  let previous = 0
  runs.forEach((run) => {
    const value = run[0]
    write(4 * Math.abs(value - previous) + (value < previous ? 2 : 0))
    if (run[1] > 1) write(2 * run[1] - 1)
    previous = value
  })
  return text
}
