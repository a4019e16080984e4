import { ensure } from '../support/maps.ts'
import { FOLDING, LEGACY_FOLDING } from './data.generated.ts'
import { unpackMap } from './packed.ts'
import { contains, union, type Ranges } from './ranges.ts'

const families = new Map<boolean, Map<number, number[]>>()

/** For each character that has other cases, all that JavaScript's `i` takes for the same, with or without `u`. */
function familiesOf(unicode: boolean): Map<number, number[]> {
  let known = families.get(unicode)
  if (known) return known
  families.set(unicode, (known = new Map()))
  for (const [code, canonical] of unpackMap(unicode ? FOLDING : LEGACY_FOLDING)) {
    const family = known.get(canonical) ?? [canonical]
    family.push(code)
    known.set(canonical, family).set(code, family)
  }
  return known
}

/** Many patterns may have the same large class, such as the letters that must not follow a keyword. */
const MOST_KEPT = 100
const kept = new Map<string, Ranges>()

/** A set with every character that matches one of its own when case is ignored. */
export function ignoringCase(set: Ranges, unicode: boolean): Ranges {
  const all = familiesOf(unicode)
  const withCasesOf = (members: number[]): Ranges =>
    union([set, ...members.flatMap((member) => all.get(member) ?? []).map((code) => [code, code + 1])])
  if (set.length === 2 && set[1] === set[0]! + 1) return withCasesOf([set[0]!])
  if (kept.size > MOST_KEPT) kept.clear()
  return ensure(kept, `${unicode} ${set}`, () => withCasesOf([...all.keys()].filter((code) => contains(set, code))))
}
