import { ensure } from '../../base/support/maps.ts'
import { redirect, reversePostorder, type Node } from '../lower/graph.ts'
import { not } from '../lower/values.ts'
import { MAX_DEPTH, TooDeep, findCodeLoops } from './loops.ts'
import { placeNodes, type Place } from './place.ts'
import type { Label, CodeStatement } from './statement.ts'

/** Where control goes from the code being written without a label: off its end, by `break`, and by `continue`. */
interface Surroundings {
  readonly fall: Place | 'done' | undefined
  readonly broken: Place | 'done' | undefined
  readonly loop: Place | undefined
  readonly depth: number
}

/** Turns a graph into nested blocks and loops. Nothing may jump to its root. */
export function layOut(root: Node, mayStay: (node: Node) => boolean): CodeStatement[] {
  skipEmptyNodes(root)
  const places = placeNodes(root, findCodeLoops(root), mayStay)
  // The labels of the block that each place follows, and of the loop that it heads.
  const blocks = new Map<Place | 'done', Label>()
  const loops = new Map<Place, Label>()

  function jump(target: Place | 'done', from: Place, out: CodeStatement[], around: Surroundings): void {
    if (target === around.fall) return
    const { span } = from.node
    if (target === around.broken) out.push({ kind: 'break', label: undefined, span })
    else if (target === 'done' || target.index > from.index) {
      const label = ensure(blocks, target, () => ({ stem: target === 'done' ? 'done' : target.node.name }))
      out.push({ kind: 'break', label, span })
    } else {
      const label = target === around.loop ? undefined : ensure(loops, target, () => ({ stem: 'loop' }))
      out.push({ kind: 'continue', label, span })
    }
  }

  /** Returns the target if its code goes here, for the caller to write; that keeps long chains off the call stack. */
  function follow(target: Node, from: Place, out: CodeStatement[], around: Surroundings): Place | undefined {
    const place = places.get(target)!
    if (place.inline && place.index > from.index) return place
    jump(place, from, out, around)
    return undefined
  }

  function nested(target: Node, from: Place, around: Surroundings): CodeStatement[] {
    const body: CodeStatement[] = []
    write(follow(target, from, body, around), body, around)
    return body
  }

  function write(first: Place | undefined, out: CodeStatement[], around: Surroundings): void {
    if (around.depth > MAX_DEPTH) throw new TooDeep()
    for (let place = first; place;) {
      const current: Place = place
      place = current.isLoop
        ? withFollowers(current.after, out, around, (body, inner) => writeLoop(current, body, inner))
        : withFollowers(current.inside, out, around, (body, inner) => writeNode(current, body, inner))
    }
  }

  /** Writes `last: { … first: { core } FIRST … }`, and returns the last follower for the caller to write. */
  function withFollowers(
    followers: readonly Place[],
    out: CodeStatement[],
    around: Surroundings,
    core: (body: CodeStatement[], inner: Surroundings) => Place | undefined,
  ): Place | undefined {
    if (followers.length === 0) return core(out, around)
    let body: CodeStatement[] = []
    followers.forEach((follower, i) => {
      const inner = { ...around, fall: follower, depth: around.depth + followers.length - i }
      if (inner.depth > MAX_DEPTH) throw new TooDeep()
      write(i === 0 ? core(body, inner) : followers[i - 1], body, inner)
      const label = blocks.get(follower)
      if (label) body = [{ kind: 'block', label, body, span: follower.node.span }]
    })
    for (const statement of body) out.push(statement)
    return followers.at(-1)
  }

  function writeLoop(header: Place, out: CodeStatement[], around: Surroundings): undefined {
    const body: CodeStatement[] = []
    const inner = { fall: header, broken: around.fall, loop: header, depth: around.depth + 1 }
    write(
      withFollowers(header.inside, body, inner, (core, innermost) => writeNode(header, core, innermost)),
      body,
      inner,
    )
    out.push({ kind: 'loop', label: loops.get(header), body, span: header.node.span })
  }

  /** Falling out needs no statement, so a branch that does should stay outside the braces unless the other is large. */
  function weightOf(target: Node, from: Place, around: Surroundings): number {
    const place = places.get(target)!
    return place.inline && place.index > from.index ? place.weight : place === around.fall ? 2.5 : 0
  }

  function writeNode(place: Place, out: CodeStatement[], around: Surroundings): Place | undefined {
    const { span, operations, ending } = place.node
    for (const operation of operations) out.push({ kind: 'operation', operation, span })
    const inner: Surroundings = { fall: undefined, broken: around.broken, loop: around.loop, depth: around.depth + 1 }
    switch (ending.kind) {
      case 'goto':
        return follow(ending.to, place, out, around)
      case 'if': {
        // The lighter branch goes in braces, so the depth of a tree of tests is at most logarithmic.
        const isYes = weightOf(ending.yes, place, around) <= weightOf(ending.no, place, around)
        const heavy = isYes ? ending.no : ending.yes
        const body = nested(
          isYes ? ending.yes : ending.no,
          place,
          places.get(heavy) === around.fall ? { ...inner, fall: around.fall } : inner,
        )
        out.push({ kind: 'if', test: isYes ? ending.test : not(ending.test), body, span })
        return follow(heavy, place, out, around)
      }
      case 'switch': {
        const cases = ending.cases.map(({ labels, to }) => ({
          labels,
          body: nested(to, place, { ...inner, broken: undefined }),
        }))
        out.push({ kind: 'switch', subject: ending.subject, cases, span })
        return follow(ending.otherwise, place, out, around)
      }
      case 'done':
        jump('done', place, out, around)
    }
    return undefined
  }

  const body: CodeStatement[] = []
  write(places.get(root), body, { fall: 'done', broken: undefined, loop: undefined, depth: 0 })
  const label = blocks.get('done')
  return label ? [{ kind: 'block', label, body, span: root.span }] : body
}

function skipEmptyNodes(root: Node): void {
  for (const each of reversePostorder(root)) {
    redirect(each, (target) => {
      while (target.operations.length === 0 && target.ending.kind === 'goto') {
        // A state's label tells the reader more than that of its first test.
        if (target.name === 'state' && ['test', 'read'].includes(target.ending.to.name))
          target.ending.to.name = target.name
        target = target.ending.to
      }
      return target
    })
  }
}
