import type { AST } from '@eslint-community/regexpp'
import { ignoringCase } from '../../base/unicode/fold.ts'
import { propertySet } from '../../base/unicode/properties.ts'
import { CODE_POINTS, SURROGATES, subtract, union, type Ranges } from '../../base/unicode/ranges.ts'
import { FIRST_ASTRAL, joinHalves, startingWith } from './halves.ts'

/** `unicode` is set for the flag `v` too. */
export type Flags = Pick<AST.Flags, 'ignoreCase' | 'dotAll' | 'multiline' | 'unicode' | 'unicodeSets'>
export type SetNode = AST.Character | AST.CharacterClass | AST.CharacterSet

const setOfText = (text: string): Ranges => union([...text].map((each) => single(each.charCodeAt(0))))
const single = (code: number): Ranges => [code, code + 1]
const complement = (set: Ranges): Ranges => subtract([0, CODE_POINTS], set)

export const LINE_ENDS = setOfText('\n\r\u2028\u2029')
const DIGITS: Ranges = [0x30, 0x3a]
const WORD: Ranges = [0x30, 0x3a, 0x41, 0x5b, 0x5f, 0x60, 0x61, 0x7b]
const ASTRAL: Ranges = [FIRST_ASTRAL, CODE_POINTS]

export function isSetNode(node: AST.Node): node is SetNode {
  return node.type === 'Character' || node.type === 'CharacterClass' || node.type === 'CharacterSet'
}

/** What `\w` and `\b` take for letters. With `i` and `u`, that includes the long s and the Kelvin sign. */
export function wordCharacters({ ignoreCase, unicode }: Flags): Ranges {
  return ignoreCase && unicode ? ignoringCase(WORD, true) : WORD
}

/** The characters that one character, class or escape of a RegExp matches, as ECMAScript defines it. */
export function setOf(node: SetNode, flags: Flags, unknown: (property: AST.Node) => never): Ranges {
  function listed(part: AST.Node): Ranges {
    if (part.type === 'Character') return single(part.value)
    if (part.type === 'CharacterClassRange') return [part.min.value, part.max.value + 1]
    if (part.type === 'CharacterClass') return members(part.elements)
    if (part.type !== 'CharacterSet') return unknown(part)
    if (part.kind === 'any') return complement(flags.dotAll ? [] : LINE_ENDS)
    let set: Ranges | undefined = DIGITS
    if (part.kind === 'word') set = wordCharacters(flags)
    else if (part.kind === 'space') set = union([setOfText('\t\v\f\ufeff'), LINE_ENDS, propertySet('Zs')!])
    else if (part.kind === 'property') set = propertySet(part.value === null ? part.key : `${part.key}=${part.value}`)
    if (!set) return unknown(part)
    return part.negate ? complement(set) : set
  }

  /** Without `u`, the parser sees code units. Two that make a character, and a range of all halves, mean characters. */
  function members(elements: readonly AST.Node[]): Ranges {
    const sets: Ranges[] = []
    for (const element of elements) {
      const set = listed(element)
      const pairs = flags.unicode || element.type !== 'Character' ? undefined : joinHalves(sets.at(-1) ?? [], set)
      if (pairs?.length === 2 && pairs[1] === pairs[0]! + 1) sets[sets.length - 1] = pairs
      else sets.push(set)
    }
    const set = union(sets)
    return !flags.unicode && subtract(SURROGATES, set).length === 0 ? union([set, ASTRAL]) : set
  }

  const set = listed(node)
  // `.` and the escapes other than properties already hold every case of their characters.
  const folds = flags.ignoreCase && (node.type !== 'CharacterSet' || node.kind === 'property')
  const folded = folds ? ignoringCase(set, flags.unicode) : set
  if (node.type !== 'CharacterClass' || !node.negate) return folded
  return complement(flags.unicode ? folded : union([folded, startingWith(folded)]))
}
