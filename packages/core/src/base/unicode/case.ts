import { LOWERCASE, UPPERCASE } from './data.generated.ts'
import { unpackMap } from './packed.ts'
import { union, type Ranges } from './ranges.ts'

let maps: Map<number, number>[] | undefined

/** A character with its simple upper and lower case. */
export function bothCases(code: number): Ranges {
  if (code < 0x80) {
    const upper = code & ~0x20
    return upper >= 0x41 && upper <= 0x5a ? [upper, upper + 1, upper + 0x20, upper + 0x21] : [code, code + 1]
  }
  maps ??= [LOWERCASE, UPPERCASE].map(unpackMap)
  // As in re2c, a title-case letter such as U+01C5 stands for its two other forms and not for itself.
  return union(maps.map((map) => map.get(code) ?? code).map((form) => [form, form + 1]))
}
