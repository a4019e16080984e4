import type { AST } from '@eslint-community/regexpp'

type Next = (at: number) => boolean
type Single = AST.Character | AST.CharacterClass | AST.CharacterSet | AST.ExpressionCharacterClass

const SINGLE = /^(?:Character|CharacterClass|CharacterSet|ExpressionCharacterClass)$/
/** For each letter of its source. A class may fold the case of thousands of characters. */
const STEPS_TO_COMPILE = { character: 5, class: 200 }

export interface Meter {
  step(count: number): void
  /** Gives up on a part of the pattern. */
  refuse(what: string): never
}

/**
 * Matches a RegExp by backtracking, as JavaScript does. The engine's own matcher cannot be stopped, and may take
 * exponential time, so it is only asked about single characters and places. This one counts its steps.
 */
export class Matcher {
  readonly groups: AST.CapturingGroup[] = []
  private readonly pattern: AST.Pattern
  private readonly flags: string
  private readonly isUnicode: boolean
  private readonly tests = new Map<AST.Node, RegExp>()

  constructor(pattern: AST.Pattern, flags: string) {
    this.pattern = pattern
    this.flags = `${flags.replace(/[dgy]/g, '')}y`
    this.isUnicode = /[uv]/.test(flags)
    this.findGroups(pattern)
  }

  /** The text of a match that starts at a place, and then that of each group. */
  matchAt(text: string, start: number, meter: Meter): (string | undefined)[] | undefined {
    const { groups, isUnicode } = this
    const splitsPair = (at: number): boolean => isUnicode && at > 0 && text.codePointAt(at - 1)! > 0xffff
    let captures = new Map<AST.Node, string>()

    /** Where a character or an assertion ends, or -1. */
    const endOf = (node: AST.Node, at: number): number => {
      meter.step(1)
      if (!this.tests.has(node)) {
        if (this.flags.includes('v') && /\\[pq]/.test(node.raw))
          meter.refuse('a property or a string with the flag `v`')
        const source = node.type === 'Character' ? escapeOf(node.value, isUnicode) : node.raw
        meter.step(source.length * (node.type === 'Character' ? STEPS_TO_COMPILE.character : STEPS_TO_COMPILE.class))
        try {
          this.tests.set(node, new RegExp(source, this.flags))
        } catch {
          meter.refuse(`\`${source}\`, which this JavaScript engine does not know`)
        }
      }
      const test = this.tests.get(node)!
      test.lastIndex = at
      return test.test(text) ? test.lastIndex : -1
    }
    const single = (node: Single, at: number, backwards: boolean): number => {
      if (!backwards) return endOf(node, at)
      const before = at - (splitsPair(at - 1) ? 2 : 1)
      return before >= 0 && endOf(node, before) === at ? before : -1
    }

    /** Tries something with other captures, and takes them back if it fails. */
    const withCaptures = (changed: Iterable<[AST.Node, string]>, attempt: () => boolean): boolean => {
      const before = captures
      captures = new Map(changed)
      meter.step(1 + before.size)
      if (attempt()) return true
      captures = before
      return false
    }

    const choice = (node: { alternatives: AST.Alternative[] }, at: number, backwards: boolean, next: Next): boolean =>
      node.alternatives.some(({ elements }) => {
        const from = (i: number, here: number): boolean => {
          meter.step(1)
          const item = elements[backwards ? elements.length - 1 - i : i]
          return item ? element(item, here, backwards, (end) => from(i + 1, end)) : next(here)
        }
        return from(0, at)
      })

    const repeat = (node: AST.Quantifier, count: number, at: number, backwards: boolean, next: Next): boolean => {
      const isOutside = ([{ start, end }]: [AST.Node, string]): boolean => start < node.start || end > node.end
      const again: Next = (end) => (end !== at || count < node.min) && repeat(node, count + 1, end, backwards, next)
      const more = (): boolean =>
        count < node.max &&
        withCaptures([...captures].filter(isOutside), () => element(node.element, at, backwards, again))
      if (count < node.min) return more()
      return node.greedy ? more() || next(at) : next(at) || more()
    }

    /** A loop over single characters needs no recursion, however long the text is. */
    const repeatSingle = (node: AST.Quantifier, at: number, backwards: boolean, next: Next): boolean => {
      const ends: number[] = []
      for (let count = 0, end = at; end >= 0 && count <= node.max; count++) {
        if (count >= node.min && node.greedy) ends.push(end)
        else if (count >= node.min && next(end)) return true
        end = single(node.element as Single, end, backwards)
      }
      return ends.reverse().some((end) => next(end))
    }

    const element = (node: AST.Element, at: number, backwards: boolean, next: Next): boolean => {
      switch (node.type) {
        case 'Group':
          return node.modifiers ? meter.refuse('a group with flags') : choice(node, at, backwards, next)
        case 'CapturingGroup':
          return choice(node, at, backwards, (end) =>
            withCaptures([...captures, [node, text.substring(at, end)]], () => next(end)),
          )
        case 'Quantifier':
          if (SINGLE.test(node.element.type)) return repeatSingle(node, at, backwards, next)
          return repeat(node, 0, at, backwards, next)
        case 'Backreference': {
          if (this.flags.includes('i')) meter.refuse('a back-reference with the flag `i`')
          const wanted = [node.resolved].flat().reduce((all, group) => all + (captures.get(group) ?? ''), '')
          meter.step(wanted.length)
          if (backwards) return text.endsWith(wanted, at) && next(at - wanted.length)
          return text.startsWith(wanted, at) && next(at + wanted.length)
        }
        case 'Assertion': {
          if (node.kind !== 'lookahead' && node.kind !== 'lookbehind') return endOf(node, at) >= 0 && next(at)
          const holds = (): boolean => choice(node, at, node.kind === 'lookbehind', () => true) !== node.negate
          return withCaptures(captures, () => holds() && next(at))
        }
        default: {
          const end = single(node, at, backwards)
          return end >= 0 && next(end)
        }
      }
    }

    let end = start
    if (splitsPair(start) || !choice(this.pattern, start, false, (at) => (end = at) >= 0)) return undefined
    meter.step(groups.length)
    return [text.slice(start, end), ...groups.map((group) => captures.get(group))]
  }

  private findGroups(node: AST.Node): void {
    if (node.type === 'CapturingGroup') this.groups.push(node)
    if (node.type === 'Quantifier') this.findGroups(node.element)
    if (!('alternatives' in node)) return
    for (const { elements } of node.alternatives) for (const element of elements) this.findGroups(element)
  }
}

function escapeOf(code: number, isUnicode: boolean): string {
  const digits = code.toString(16).padStart(4, '0')
  return isUnicode ? `\\u{${digits}}` : `\\u${digits}`
}
