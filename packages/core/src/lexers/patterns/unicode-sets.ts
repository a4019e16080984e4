// The classes of a RegExp with the flag `v`, which can be nested, intersected and subtracted, and can hold strings.
import type { AST } from '@eslint-community/regexpp'
import { ignoringCase } from '../../base/unicode/fold.ts'
import { CODE_POINTS, intersect, subtract, union, type Ranges } from '../../base/unicode/ranges.ts'
import type { Ordered } from './ordered.ts'
import { setOf, type Flags } from './regexp-sets.ts'

interface Members {
  readonly characters: Ranges
  /** Those of any other length than one, each as the set of cases of each character, by a key that ignores case too. */
  readonly strings: ReadonlyMap<string, readonly Ranges[]>
}

/** A class matches the longest of its strings first. */
export function readUnicodeSet(root: AST.Node, flags: Flags, unknown: (property: AST.Node) => never): Ordered {
  // Unlike `u`, this flag ignores case before it takes a complement.
  const fold = (set: Ranges): Ranges => (flags.ignoreCase ? ignoringCase(set, true) : set)
  const only = (characters: Ranges): Members => ({ characters, strings: new Map() })
  const negated = (negate: boolean, members: Members): Members =>
    negate ? only(subtract([0, CODE_POINTS], members.characters)) : members
  const unite = (all: readonly Members[]): Members => ({
    characters: union(all.map(({ characters }) => characters)),
    strings: new Map(all.flatMap(({ strings }) => [...strings])),
  })

  function membersOf(node: AST.Node): Members {
    switch (node.type) {
      case 'Character':
        return only(fold([node.value, node.value + 1]))
      case 'CharacterClassRange':
        return only(fold([node.min.value, node.max.value + 1]))
      case 'CharacterSet':
        if (node.kind !== 'property') return only(setOf(node, flags, unknown))
        return negated(node.negate, only(setOf({ ...node, negate: false }, flags, unknown)))
      case 'CharacterClass':
        return negated(node.negate, unite(node.elements.map(membersOf)))
      case 'ExpressionCharacterClass':
        return negated(node.negate, membersOf(node.expression))
      case 'ClassStringDisjunction':
        return unite(node.alternatives.map(membersOf))
      case 'StringAlternative': {
        const sets = node.elements.map((character) => membersOf(character).characters)
        return sets.length === 1 ? only(sets[0]!) : { characters: [], strings: new Map([[sets.join(' '), sets]]) }
      }
      case 'ClassIntersection':
      case 'ClassSubtraction': {
        const [left, right] = [membersOf(node.left), membersOf(node.right)]
        const keepsCommon = node.type === 'ClassIntersection'
        return {
          characters: (keepsCommon ? intersect : subtract)(left.characters, right.characters),
          strings: new Map([...left.strings].filter(([key]) => right.strings.has(key) === keepsCommon)),
        }
      }
      default:
        return unknown(node)
    }
  }

  const { characters, strings } = membersOf(root)
  if (strings.size === 0) return { kind: 'set', set: characters }
  const longestFirst = [...strings.values(), [characters]].sort((a, b) => b.length - a.length)
  const items = longestFirst.map((sets): Ordered => ({
    kind: 'sequence',
    items: sets.map((set) => ({ kind: 'set', set })),
  }))
  return { kind: 'choice', items }
}
