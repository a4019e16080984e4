// Checks that the groups of a RegExp can serve the options and the back-references that name them.
import { visitRegExpAST, type AST } from '@eslint-community/regexpp'
import type { Span } from '../../base/source/file.ts'
import type { GroupUse } from '../rules/groups.ts'

export interface Captures {
  /** By their number, less one. */
  readonly groups: readonly AST.CapturingGroup[]
  readonly references: readonly AST.Backreference[]
}

export function findCaptures(pattern: AST.Pattern): Captures {
  const groups: AST.CapturingGroup[] = []
  const references: AST.Backreference[] = []
  visitRegExpAST(pattern, {
    onCapturingGroupEnter: (node) => groups.push(node),
    onBackreferenceEnter: (node) => references.push(node),
  })
  return { groups, references }
}

export function checkUses(
  uses: readonly GroupUse[],
  { groups }: Captures,
  fail: (at: Span, message: string) => never,
): void {
  for (const { option, number, span } of uses) {
    const group = groups[number - 1]
    if (!group) {
      const count = groups.length === 1 ? 'one capture group' : `${groups.length || 'no'} capture groups`
      fail(span, `\`${option}\` names group ${number}, but this RegExp has ${count}`)
    }
    const refuse = (problem: string): never => fail(span, `\`${option}\` cannot use group ${number}, which ${problem}`)
    const outer = ancestorsOf(group)
    if (outer.some(isLookaround)) refuse('stands in a lookaround; move it out of that')
    if (outer.some((node) => node.type === 'Quantifier' && node.max > 1)) {
      refuse('is repeated; put the repetition inside the group, as in `((?:ab)+)`')
    }
    if (option === 'groups') {
      const around = uses.find((use) => use.option === 'groups' && outer.includes(groups[use.number - 1]!))
      if (around) refuse(`stands inside group ${around.number}; give one of the two \`null\``)
    } else if (outer.some(mayLeaveOut)) {
      refuse('takes no part in some matches; write a rule for each case, or let the group match empty text')
    }
    if (option === 'recall' && !isPlain(group)) {
      refuse('holds another capture group, an assertion or a back-reference; use `(?:…)` there, and move the rest out')
    }
  }
}

export function checkReferences(
  { groups, references }: Captures,
  uses: readonly GroupUse[],
  fail: (at: AST.Node, message: string) => never,
): void {
  const recalled = groups[(uses.find(({ option }) => option === 'recall')?.number ?? 0) - 1]
  for (const reference of references) {
    for (const group of [reference.resolved].flat()) {
      const look = ancestorsOf(group).find(isLookaround)
      if (look && (look.kind === 'lookbehind' || !ancestorsOf(reference).includes(look))) {
        fail(reference, `a lexer cannot refer back to a group in a ${look.kind}; move the group out of that`)
      }
      if (recalled && [recalled, ...ancestorsOf(recalled)].includes(group)) {
        fail(reference, 'a lexer cannot refer back to recalled text; match the second part with another rule')
      }
    }
  }
}

function ancestorsOf({ parent }: AST.Node): AST.Node[] {
  const ancestors: AST.Node[] = []
  for (let node: AST.Node | null = parent; node; node = node.parent) ancestors.push(node)
  return ancestors
}

function isLookaround(node: AST.Node): node is AST.LookaroundAssertion {
  return node.type === 'Assertion'
}

function mayLeaveOut(node: AST.Node): boolean {
  return node.type === 'Quantifier' ? node.min === 0 : 'alternatives' in node && node.alternatives.length > 1
}

function isPlain(group: AST.CapturingGroup): boolean {
  let count = 0
  const add = (): number => count++
  visitRegExpAST(group, { onCapturingGroupEnter: add, onAssertionEnter: add, onBackreferenceEnter: add })
  return count === 1
}
