import { RegExpParser, RegExpSyntaxError, type AST } from '@eslint-community/regexpp'
import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import { textOf, type Span } from '../../base/source/file.ts'
import { subtract, union, type Ranges } from '../../base/unicode/ranges.ts'
import type { GroupUse } from '../rules/groups.ts'
import { checkReferences, checkUses, findCaptures, type Captures } from './groups.ts'
import { joinHalves, startingWith } from './halves.ts'
import type { Lookaround, Ordered } from './ordered.ts'
import { MOST_TEXTS, refersBack, writeOut } from './references.ts'
import { isSetNode, LINE_ENDS, setOf, wordCharacters, type Flags } from './regexp-sets.ts'
import { AT_END, SYMBOLS } from './symbols.ts'
import { readUnicodeSet } from './unicode-sets.ts'

const parser = new RegExpParser()

export interface LoweredRegExp {
  readonly pattern: Ordered
  /** Of the groups that its rule uses, the one that ends last. */
  readonly lastGroup?: number | undefined
  /** The flags under which the recalled group is compared, if it ignores case. */
  readonly folding?: 'i' | 'iu' | undefined
}

/** Reads a RegExp, with its slashes and flags, and refuses what an automaton cannot match. */
export function readRegExp(
  { literal, span }: { literal: string; span: Span },
  uses: readonly GroupUse[],
  limits: Limits,
  reporter: Reporter,
): LoweredRegExp {
  const isWritten = textOf(span) === literal
  /** A RegExp that was computed has no places of its own, so the message shows the part that it is about. */
  function fail({ start, end }: { start: number; end: number }, code: string, message: string): never {
    if (isWritten) return reporter.fail({ ...span, start: span.start + start, end: span.start + end }, code, message)
    return reporter.fail(span, code, `at \`${literal.slice(start, Math.min(start + 30, literal.length))}\`: ${message}`)
  }
  const tooDeep = (): never =>
    reporter.fail(span, 'limit', `this RegExp nests too deeply; ${overLimit(limits, 'nesting')}`)

  function unknownProperty(node: AST.Node): never {
    if (node.type !== 'CharacterSet' || node.kind !== 'property' || !node.strings) {
      return fail(node, 'unknown-property', `unknown Unicode property \`${node.raw}\``)
    }
    const advice = 'for emoji, the pattern of the package emoji-regex works'
    return fail(node, 'unsupported', `a lexer has no properties of strings, such as \`${node.raw}\`; ${advice}`)
  }

  function alternatives(list: readonly AST.Alternative[], flags: Flags, depth: number): Ordered {
    if (depth > limits.nesting) tooDeep()
    const items = list.map(({ elements }) => sequence(elements, flags, depth))
    return items.length === 1 ? items[0]! : { kind: 'choice', items }
  }

  function sequence(elements: readonly AST.Element[], flags: Flags, depth: number): Ordered {
    const items: Ordered[] = []
    for (const node of elements) {
      const item = element(node, flags, depth)
      const joined = flags.unicode ? undefined : joinCharacter(items.at(-1), item)
      if (joined) items[items.length - 1] = joined
      else items.push(item)
    }
    return items.length === 1 ? items[0]! : { kind: 'sequence', items }
  }

  function element(node: AST.Element, flags: Flags, depth: number): Ordered {
    if (node.type === 'ExpressionCharacterClass' || (isSetNode(node) && flags.unicodeSets)) {
      return readUnicodeSet(node, flags, unknownProperty)
    }
    if (isSetNode(node)) return { kind: 'set', set: setOf(node, flags, unknownProperty), takesHalves: !flags.unicode }
    switch (node.type) {
      case 'Group':
        return alternatives(node.alternatives, modified(flags, node.modifiers), depth + 1)
      case 'CapturingGroup':
        return group(node, flags, depth)
      case 'Quantifier': {
        const { min, max, greedy } = node
        if ((max === Infinity ? min : max) > limits.repetition) {
          fail(node, 'limit', `this count is too large; ${overLimit(limits, 'repetition')}`)
        }
        if (max === Infinity && isBehind(node)) {
          const advice = 'give this repetition a bound, as in `{0,20}`, or let the token before change the state'
          fail(node, 'unsupported', `a lookbehind must have a bounded length; ${advice}`)
        }
        return { kind: 'repeat', body: element(node.element, flags, depth), min, max, greedy }
      }
      case 'Assertion':
        return assertion(node, flags, depth)
      default:
        return { kind: 'reference', groups: groupsOf(node), ignoreCase: flags.ignoreCase, unicode: flags.unicode }
    }
  }

  const groupsOf = ({ resolved }: AST.Backreference): number[] =>
    [resolved].flat().map((each) => captures.groups.indexOf(each) + 1)

  function group(node: AST.CapturingGroup, flags: Flags, depth: number): Ordered {
    const body = alternatives(node.alternatives, flags, depth + 1)
    const number = captures.groups.indexOf(node) + 1
    const own = uses.filter((use) => use.number === number)
    if (own.length > 0) lastGroup = number
    if (flags.ignoreCase && own.some(({ option }) => option === 'recall')) folding = flags.unicode ? 'iu' : 'i'
    return own.length > 0 || referred.has(number) ? { kind: 'group', number, body } : body
  }

  function tooManyTexts(number: number): never {
    const reference = captures.references.find((each) => groupsOf(each).includes(number))!
    const advice =
      `split the rule in two: one with \`remember: ${number}\` that pushes a state, ` +
      'and in that state one with `recall` that pops it'
    return fail(reference, 'unsupported', `a back-reference needs a group with at most ${MOST_TEXTS} texts; ${advice}`)
  }

  function assertion(node: AST.Assertion, flags: Flags, depth: number): Ordered {
    switch (node.kind) {
      case 'start': {
        const afterLineEnd: Ordered = { kind: 'lookbehind', look: oneOf(LINE_ENDS), negate: false }
        return flags.multiline ? { kind: 'choice', items: [{ kind: 'start' }, afterLineEnd] } : { kind: 'start' }
      }
      case 'end':
        return { kind: 'ahead', set: flags.multiline ? union([LINE_ENDS, AT_END]) : AT_END }
      case 'word': {
        const set = wordCharacters(flags)
        return { kind: 'boundary', word: oneOf(set), set, negate: node.negate }
      }
      default: {
        const { kind, negate } = node
        const body = alternatives(node.alternatives, flags, depth + 1)
        const set = kind === 'lookahead' ? nextSymbols(body) : undefined
        if (set) return { kind: 'ahead', set: negate ? subtract([0, SYMBOLS], set) : set }
        if (kind === 'lookahead' && isBehind(node)) {
          fail(node, 'unsupported', 'inside a lookbehind, a lookahead can test only one character; move it behind that')
        }
        // What a back-reference means depends on the groups around it.
        const source = refersBack(body) ? `${node.start} ${literal}` : node.alternatives.map(({ raw }) => raw).join('|')
        const key = `${JSON.stringify(flags)} ${source}`
        return { kind, look: { key, body }, negate }
      }
    }
  }

  let parsed: AST.RegExpLiteral
  let captures: Captures
  try {
    parsed = parser.parseLiteral(literal)
    captures = findCaptures(parsed.pattern)
  } catch (error) {
    // The parser runs out of stack.
    if (error instanceof RangeError) tooDeep()
    if (!(error instanceof RegExpSyntaxError)) throw error
    const at = { start: error.index, end: error.index }
    return fail(at, 'syntax', `this RegExp is not valid: ${error.message.replace(/^.*: /s, '')}`)
  }
  const { pattern } = parsed
  const { ignoreCase, dotAll, multiline, unicodeSets } = parsed.flags
  const unicode = parsed.flags.unicode || unicodeSets
  const escape = unicode ? undefined : [...pattern.raw.matchAll(/\\(?:([pPu]\{)|.)/gs)].find((found) => found[1])
  if (escape) {
    const at = { start: escape.index + 1, end: escape.index + 3 }
    fail(at, 'unsupported', `without the flag \`u\`, \`${escape[0]}…}\` is plain text; add the flag`)
  }
  checkUses(uses, captures, (at, message) => reporter.fail(at, 'bad-lexer', message))
  checkReferences(captures, uses, (at, message) => fail(at, 'unsupported', message))

  const referred = new Set(captures.references.flatMap(groupsOf))
  let lastGroup: LoweredRegExp['lastGroup']
  let folding: LoweredRegExp['folding']
  const whole = alternatives(pattern.alternatives, { ignoreCase, dotAll, multiline, unicode, unicodeSets }, 0)
  if (referred.size === 0) return { pattern: whole, lastGroup, folding }
  const tooLarge = (): never =>
    reporter.fail(span, 'limit', `these back-references have too many cases; ${overLimit(limits, 'nfaStates')}`)
  const references = { groups: referred, mostStates: limits.nfaStates, tooManyTexts, tooLarge }
  return { pattern: writeOut(whole, references), lastGroup, folding }
}

const oneOf = (set: Ranges): Lookaround => ({ key: set.join(), body: { kind: 'set', set } })

/** Whether the nearest lookaround that a node stands in is a lookbehind. */
function isBehind({ parent }: AST.Node): boolean {
  for (let node: AST.Node | null = parent; node; node = node.parent) {
    if (node.type === 'Assertion') return node.kind === 'lookbehind'
  }
  return false
}

function modified(flags: Flags, modifiers: AST.Modifiers | null): Flags {
  const flag = (name: 'ignoreCase' | 'dotAll' | 'multiline'): boolean =>
    modifiers?.add[name] || (flags[name] && !modifiers?.remove?.[name])
  return { ...flags, ignoreCase: flag('ignoreCase'), dotAll: flag('dotAll'), multiline: flag('multiline') }
}

/** Without `u`, the parser takes `😀+` for a first half and a repeated second half. */
function joinCharacter(first: Ordered | undefined, second: Ordered): Ordered | undefined {
  if (first?.kind !== 'set') return undefined
  if (second.kind === 'repeat') {
    const body = joinCharacter(first, second.body)
    return body && { ...second, body }
  }
  const set = second.kind === 'set' ? joinHalves(first.set, second.set) : undefined
  return set && { kind: 'set', set }
}

/** The symbols before which the body of a lookahead matches, if the next one alone decides that. */
function nextSymbols(body: Ordered): Ranges | undefined {
  if (body.kind === 'set') return body.takesHalves ? union([body.set, startingWith(body.set)]) : body.set
  if (body.kind === 'ahead') return body.set
  if (body.kind === 'repeat' && body.min === 1) return nextSymbols(body.body)
  if (body.kind !== 'choice') return undefined
  const sets = body.items.map(nextSymbols)
  return sets.every((set) => set !== undefined) ? union(sets) : undefined
}
