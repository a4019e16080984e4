import { contains, type Ranges } from '../../base/unicode/ranges.ts'
import { tableOfRuns, type Runs, type Table } from '../lower/number-table.ts'
import type { Scope } from './scope.ts'

/** Short tables are written out, which is as small as packing them once the decoder is counted. */
const LONGEST_LITERAL = 260
/** Of a 32-bit number in base 32. */
const MOST_DIGITS = 7

/** The name of a table. Equal tables share one. */
export function writeTable(scope: Scope, table: Table): string {
  const packed = pack(table.values)
  return scope.declare(
    `table ${table.length} ${packed}`,
    table.stem,
    (name, own) => `const ${name} = ${initialiser(table, packed, own)};`,
  )
}

/** The name of a table that has a bit for each of these sets. More may be added until the module is written. */
export function writePlane(scope: Scope, plane: { readonly size: number; readonly sets: readonly Ranges[] }): string {
  return scope.declare(plane, 'bits', (name, own) => {
    const { size, sets } = plane
    const bounds = [...new Set([0, size, ...sets.flat()])].filter((bound) => bound <= size).sort((a, b) => a - b)
    const maskAt = (unit: number): number =>
      sets.reduce((mask, set, bit) => mask | (Number(contains(set, unit)) << bit), 0)
    const runs: Runs = bounds.slice(1).map((end, i) => [maskAt(bounds[i]!), end - bounds[i]!])
    const table = tableOfRuns('bits', runs)
    return `const ${name} = ${initialiser(table, pack(table.values), own)};`
  })
}

/** It is free of side effects, so that it goes when its scanner is shaken out of a bundle. */
function initialiser({ length, values }: Table, packed: string, scope: Scope): string {
  let bits = 0
  for (let i = 0; i < values.length; i++) bits |= values[i]!
  const type = scope.global(bits < 0x100 ? 'Uint8Array' : bits < 0x10000 ? 'Uint16Array' : 'Int32Array')
  const array = `/* @__PURE__ */ new ${type}(${length})`
  if (values.length > LONGEST_LITERAL) return `/* @__PURE__ */ ${unpacker(scope)}(${array}, ${JSON.stringify(packed)})`
  return length > LONGEST_LITERAL
    ? `/* @__PURE__ */ ${scope.global('Object')}.assign(${array}, [${values.join()}])`
    : `/* @__PURE__ */ new ${type}([${Array.from({ length }, (_, i) => values[i] ?? 0).join()}])`
}

function unpacker(scope: Scope): string {
  const { ts } = scope
  const generic = ts('<T extends { [index: number]: number; fill(value: number, from: number, to: number): unknown }>')
  return scope.declare(
    'unpack',
    'unpack',
    (name) => `function ${name}${generic}(table${ts(': T')}, text${ts(': string')})${ts(': T')} {
  for (let i = 0, at = 0, value = 0, number = 0; i < text.length; i++) {
    const digit = text.charCodeAt(i) - 48;
    number = number * 32 + (digit & 31);
    if (digit > 31) continue;
    if (number & 1) table.fill(value, at, (at += number >>> 1));
    else table[at++] = value += number & 2 ? -(number >>> 2) : number >>> 2;
    number = 0;
  }
  return table;
}`,
  )
}

/**
 * Each number is written in base 32, with the characters from `0` on; all but its last digit have 32 added. An even
 * number is the next element, as four times its difference from the one before, plus 2 if that is negative. An odd
 * number 2n + 1 repeats the last element n times.
 */
function pack(values: Int32Array): string {
  const digits = new Uint8Array(MOST_DIGITS * values.length)
  let length = 0
  const write = (number: number): void => {
    for (let shift = 5 * Math.floor((31 - Math.clz32(number)) / 5); shift > 0; shift -= 5)
      digits[length++] = 80 + ((number >>> shift) & 31)
    digits[length++] = 48 + (number & 31)
  }
  for (let start = 0, end = 0, previous = 0; start < values.length; start = end) {
    const value = values[start]!
    while (end < values.length && values[end] === value) end++
    write(4 * Math.abs(value - previous) + (value < previous ? 2 : 0))
    if (end - start > 1) write(2 * (end - start) - 1)
    previous = value
  }
  return new TextDecoder().decode(digits.subarray(0, length))
}
