// Writes out the cases of back-references. The pattern becomes a small program, and then a graph whose states are the
// instructions of that program, once for each set of texts that the groups can have there.
import { ensure } from '../../base/support/maps.ts'
import { ignoringCase } from '../../base/unicode/fold.ts'
import { pairsOf, type Ranges } from '../../base/unicode/ranges.ts'
import { childrenOf, closingOf, EMPTY_TEXT, openingOf, type GraphState, type Ordered } from './ordered.ts'

/** The most texts that a group may match. */
export const MOST_TEXTS = 256

export interface References {
  /** The groups that are referred to. */
  readonly groups: ReadonlySet<number>
  readonly mostStates: number
  tooManyTexts(group: number): never
  tooLarge(): never
}

/** The code points of groups, by their number. */
type Texts = Readonly<Record<number, readonly number[]>>

interface Memory {
  /** The groups that are being read, and those that have been. */
  readonly open: Texts
  readonly closed: Texts
}

type Instruction =
  | { readonly kind: 'take'; readonly label: Ordered; readonly next: number }
  | { readonly kind: 'split'; readonly ways: number[] }
  | { readonly kind: 'open' | 'close'; readonly group: number; readonly next: number }
  /** JavaScript forgets the groups of a repetition at each round. */
  | { readonly kind: 'forget'; readonly groups: readonly number[]; readonly next: number }
  | { readonly kind: 'accept' }

/** The same pattern without back-references. */
export function writeOut(pattern: Ordered, references: References, closed: Texts = {}): Ordered {
  if (groupsIn(pattern, references).length === 0) return substitute(pattern, references, closed)
  const { instructions, entry } = compile(pattern, references)
  const visits: { instruction: Instruction; memory: Memory }[] = []
  const numbers = new Map<string, number>()
  /** The whole texts of each group, and its beginnings of each length, which all lead to different texts. */
  const seen = new Map<string, Set<string>>()

  function stateOf(index: number, memory: Memory): number {
    if (visits.length > references.mostStates) references.tooLarge()
    const visit = (): number => visits.push({ instruction: instructions[index]!, memory }) - 1
    return ensure(numbers, `${index} ${JSON.stringify(memory)}`, visit)
  }
  function counted(group: number, text: readonly number[], kind: 'whole' | number): readonly number[] {
    const texts = ensure(seen, `${group} ${kind}`, () => new Set()).add(text.join())
    return texts.size > MOST_TEXTS ? references.tooManyTexts(group) : text
  }
  const extended = (open: Texts, more: readonly number[]): Texts =>
    Object.fromEntries(
      Object.entries(open).map(([group, text]) => [
        group,
        counted(Number(group), [...text, ...more], text.length + more.length),
      ]),
    )

  function take(label: Ordered, next: number, memory: Memory): GraphState['edges'] {
    const [reading] = Object.keys(memory.open)
    if (reading === undefined || label.kind !== 'set') return [{ label, to: stateOf(next, memory) }]
    const characters = charactersOf(label.set) ?? references.tooManyTexts(Number(reading))
    return characters.map((character) => ({
      label: { ...label, set: [character, character + 1] },
      to: stateOf(next, { ...memory, open: extended(memory.open, [character]) }),
    }))
  }

  function edgesOf(instruction: Instruction, memory: Memory): GraphState['edges'] {
    const { open } = memory
    switch (instruction.kind) {
      case 'accept':
        return []
      case 'split':
        return instruction.ways.map((way) => ({ label: EMPTY_TEXT, to: stateOf(way, memory) }))
      case 'forget': {
        const to = stateOf(instruction.next, { open, closed: without(memory.closed, instruction.groups) })
        return [{ label: EMPTY_TEXT, to }]
      }
      case 'open': {
        const { group, next } = instruction
        const to = stateOf(next, { ...memory, open: { ...open, [group]: [] } })
        return [{ label: { kind: 'mark', slot: openingOf(group) }, to }]
      }
      case 'close': {
        const { group, next } = instruction
        const text = counted(group, open[group]!, 'whole')
        const to = stateOf(next, { open: without(open, [group]), closed: { ...memory.closed, [group]: text } })
        return [{ label: { kind: 'mark', slot: closingOf(group) }, to }]
      }
      default: {
        const { label, next } = instruction
        if (label.kind !== 'reference') return take(substitute(label, references, memory.closed), next, memory)
        const after = { ...memory, open: extended(open, textOf(label, memory.closed)) }
        return [{ label: substitute(label, references, memory.closed), to: stateOf(next, after) }]
      }
    }
  }

  const states: GraphState[] = []
  stateOf(entry, { open: {}, closed })
  for (const { instruction, memory } of visits) {
    states.push({ accepts: instruction.kind === 'accept', edges: edgesOf(instruction, memory) })
  }
  return { kind: 'graph', states }
}

/** Takes apart only what holds a group that is referred to, or stands in one. */
function compile(pattern: Ordered, references: References): { instructions: Instruction[]; entry: number } {
  const instructions: Instruction[] = []
  const add = (instruction: Instruction): number =>
    instructions.length > references.mostStates ? references.tooLarge() : instructions.push(instruction) - 1
  const take = (label: Ordered, next: number): number => add({ kind: 'take', label, next })

  function build(node: Ordered, next: number, isInside: boolean): number {
    const groups = groupsIn(node, references)
    if (!isInside && groups.length === 0) return take(node, next)
    switch (node.kind) {
      case 'sequence':
        return node.items.reduceRight((rest, item) => build(item, rest, isInside), next)
      case 'choice':
        return add({ kind: 'split', ways: node.items.map((item) => build(item, next, isInside)) })
      case 'group': {
        const group = node.number
        if (references.groups.has(group)) {
          return add({ kind: 'open', group, next: build(node.body, add({ kind: 'close', group, next }), true) })
        }
        const body = build(node.body, take({ kind: 'mark', slot: closingOf(group) }, next), isInside)
        return take({ kind: 'mark', slot: openingOf(group) }, body)
      }
      case 'repeat':
        return repeat(node, next, (rest) => add({ kind: 'forget', groups, next: build(node.body, rest, isInside) }))
      default:
        return take(node, next)
    }
  }

  function repeat(
    { min, max, greedy }: Extract<Ordered, { kind: 'repeat' }>,
    next: number,
    round: (rest: number) => number,
  ): number {
    let start = next
    for (let optional = max === Infinity ? 1 : max - min; optional > 0; optional--) {
      const ways = [next, next]
      const split = add({ kind: 'split', ways })
      ways[greedy ? 0 : 1] = take({ kind: 'enter' }, round(take({ kind: 'leave' }, max === Infinity ? split : start)))
      start = split
    }
    for (let i = 0; i < min; i++) start = round(start)
    return start
  }

  return { instructions, entry: build(pattern, add({ kind: 'accept' }), false) }
}

/** Puts known texts in place of the references in a node. Only in its lookaheads may it hold their groups. */
function substitute(node: Ordered, references: References, closed: Texts): Ordered {
  switch (node.kind) {
    case 'reference': {
      const { ignoreCase, unicode } = node
      const items = textOf(node, closed).map((character): Ordered => {
        const set = [character, character + 1]
        return { kind: 'set', set: ignoreCase ? ignoringCase(set, unicode) : set, takesHalves: !unicode }
      })
      return { kind: 'sequence', items }
    }
    case 'sequence':
    case 'choice':
      return { ...node, items: node.items.map((item) => substitute(item, references, closed)) }
    case 'repeat':
    case 'group':
      return { ...node, body: substitute(node.body, references, closed) }
    case 'lookahead':
    case 'lookbehind': {
      const { key, body } = node.look
      if (!refersBack(body)) return node
      return { ...node, look: { key: `${key} ${JSON.stringify(closed)}`, body: writeOut(body, references, closed) } }
    }
    default:
      return node
  }
}

/** A group that has not matched counts as empty. */
function textOf({ groups }: Extract<Ordered, { kind: 'reference' }>, closed: Texts): readonly number[] {
  return groups.map((group) => closed[group]).find((text) => text) ?? []
}

/** Those that are referred to, outside of lookarounds. */
function groupsIn(node: Ordered, references: References): number[] {
  if ('look' in node) return []
  const inner = childrenOf(node).flatMap((child) => groupsIn(child, references))
  return node.kind === 'group' && references.groups.has(node.number) ? [node.number, ...inner] : inner
}

export function refersBack(node: Ordered): boolean {
  return node.kind === 'reference' || childrenOf(node).some(refersBack)
}

function without(texts: Texts, groups: readonly number[]): Texts {
  return Object.fromEntries(Object.entries(texts).filter(([group]) => !groups.includes(Number(group))))
}

/** Gives nothing for a set that is too large. */
function charactersOf(set: Ranges): number[] | undefined {
  const pairs = pairsOf(set)
  if (pairs.reduce((size, [start, end]) => size + end - start, 0) > MOST_TEXTS) return undefined
  return pairs.flatMap(([start, end]) => Array.from({ length: end - start }, (_, i) => start + i))
}
