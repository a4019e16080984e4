import type { Node } from '@babel/types'
import { overLimit, type Limits } from '../base/config/limits.ts'
import type { Reporter } from '../base/diagnostics/reporter.ts'
import { describePlace, type Span } from '../base/source/file.ts'
import { ensure } from '../base/support/maps.ts'
import type { Site } from '../host/module.ts'
import { spanOfNode } from '../host/parse.ts'
import {
  describe,
  fail,
  indexOfName,
  known,
  lengthOf,
  primitive,
  primitiveOf,
  refuse,
  type Container,
  type Datum,
  type Field,
  type Frame,
  type Of,
  type Owner,
} from './data.ts'
import { orderOf } from './order.ts'

/** A character takes far less time and memory than a value does. */
const CHARACTERS_PER_STEP = 8
/** What keeps a hash table takes as much memory as this many plain values. */
export const STEPS_PER_TABLE = 6

/** A place that may change a constant's contents. */
export interface Change {
  readonly constant: string
  readonly span: Span
  /** The code whose running makes the change. */
  readonly site: Site
  /** The one property that it changes, if that is known. */
  readonly name?: string | undefined
  /** It sorts or reverses, which does not matter to an array of patterns. */
  readonly onlyReorders?: boolean
}

/**
 * What all parts of the interpreter share. Every value is made and read through it, so that none escapes the count of
 * steps, which bounds time and memory alike, or the check that the program leaves it as it is.
 */
export abstract class Run {
  readonly limits: Limits
  readonly reporter: Reporter
  /** The changes that may or may not run before what they change is read. */
  readonly doubts = new Set<Change>()
  /** The declaration or the lexer that is being worked out. */
  site!: Site
  owner: Owner = Symbol()
  /** The calls that have not yet returned. */
  depth = 0
  private steps = 0
  private readonly changes = new Map<Datum, Change[]>()

  constructor(limits: Limits, reporter: Reporter) {
    this.limits = limits
    this.reporter = reporter
  }

  abstract evaluate(node: Node, frame: Frame): Datum
  abstract call(callee: Datum, parameters: readonly Datum[], at: Span): Datum

  step(at: Span, count: number = 1): void {
    this.steps += count
    if (this.steps <= this.limits.constantSteps) return
    const message = `working this out takes too much time or memory; ${overLimit(this.limits, 'constantSteps')}`
    this.reporter.abort(at, 'limit', message)
  }

  /** Comes before text of this length is made or searched. */
  stepOverText(at: Span, length: number): void {
    this.step(at, length / CHARACTERS_PER_STEP)
  }

  /** Comes before values are compared or made into numbers, which reads all of a string. */
  stepOverAll(at: Span, values: readonly Datum[]): void {
    for (const value of values) this.stepOverText(at, lengthOf(value))
  }

  numberOf(datum: Datum, at: Span): number {
    this.stepOverAll(at, [datum])
    return Number(primitiveOf(datum, at))
  }

  /** Runs code that stands outside of any call. What it makes cannot be changed afterwards. */
  apart<T>(site: Site, work: (frame: Frame) => T): T {
    const outer = { owner: this.owner, site: this.site }
    Object.assign(this, { owner: Symbol(), site })
    try {
      return work({
        module: site.module,
        parent: undefined,
        callee: undefined,
        owner: this.owner,
        variables: new Map(),
      })
    } finally {
      Object.assign(this, outer)
    }
  }

  frameIn(parent: Frame, callee: Node | undefined = parent.callee): Frame {
    this.steps += STEPS_PER_TABLE
    return { module: parent.module, parent, callee, owner: this.owner, variables: new Map() }
  }

  array(items: Datum[], span: Span): Of<'array'> {
    this.step(span, 1 + items.length)
    return { kind: 'array', owner: this.owner, items, span }
  }

  object(fields: Iterable<readonly [string, Field]>, span: Span): Of<'object'> {
    const object = { kind: 'object', owner: this.owner, fields: new Map(fields), span } as const
    this.step(span, STEPS_PER_TABLE + object.fields.size)
    return object
  }

  addChange(datum: Datum, change: Change): void {
    ensure(this.changes, datum, () => []).push(change)
  }

  /** The changes to a value that may have run by now. */
  changesOf(datum: Datum, at: Span): Change[] {
    const changes = this.changes.get(datum) ?? []
    this.step(at, changes.length)
    return changes.filter(({ site }) => orderOf(site, this.site) !== 'after')
  }

  /** Comes before a value is read. Of the changes that matter here, it refuses one that has surely run, and doubts the rest. */
  checkUnchanged(datum: Datum, at: Span, matters: (change: Change) => boolean = () => true): void {
    if (!this.changes.has(datum)) return
    for (const change of this.changesOf(datum, at).filter(matters)) {
      if (orderOf(change.site, this.site) === 'before') {
        const place = describePlace(spanOfNode(this.site.module.host, this.site.node), change.span)
        const cause = `this ${change.onlyReorders ? 'reorders' : 'changes'} \`${change.constant}\`, which a lexer reads at ${place}`
        refuse(change.span, cause, 'give it its whole value where it is declared, or change a copy')
      }
      this.doubts.add(change)
    }
  }

  /** Comes before a change, which the order of working out must not be able to tell. */
  checkChangeable(datum: Container | Frame, at: Span): void {
    if (datum.owner !== this.owner) refuse(at, 'this changes what belongs to another constant', 'change a copy')
  }

  /** The own properties of a value, in the order in which they were written. */
  fieldsOf(datum: Datum, at: Span): [string, Field][] {
    if (datum.kind === 'namespace') {
      return datum.names().map((name) => [name, { span: at, value: datum.get(name, at) }])
    }
    if (datum.kind === 'object') {
      this.checkUnchanged(datum, at)
      for (const name of datum.fields.keys()) this.stepOverText(at, CHARACTERS_PER_STEP + name.length)
      return [...datum.fields]
    }
    if (datum.kind === 'array') return this.itemsOf(datum, at).map((value, i) => [String(i), { span: at, value }])
    return fail(at, `expected an object, but this is ${describe(datum)}`)
  }

  /** The same in the order of `Object.keys`, which puts names such as `404` first. */
  enumerate(datum: Datum, at: Span): [string, Field][] {
    const rank = (name: string): number => indexOfName(name) ?? 2 ** 32
    return this.fieldsOf(datum, at).sort(([a], [b]) => rank(a) - rank(b))
  }

  /** What iterating over a value gives, as a new list. */
  itemsOf(datum: Datum, at: Span, matters?: (change: Change) => boolean): Datum[] {
    this.checkUnchanged(known(datum), at, matters)
    if (datum.kind === 'array') {
      this.step(at, datum.items.length)
      return [...datum.items]
    }
    if (datum.kind === 'Set' || datum.kind === 'Map') {
      this.step(at, datum.entries.size)
      return Array.from(datum.entries.values(), (entry) =>
        datum.kind === 'Set' ? entry[0] : this.array([...entry], at),
      )
    }
    if (datum.kind === 'primitive' && typeof datum.value === 'string') {
      this.step(at, datum.value.length)
      return Array.from(datum.value, (character) => primitive(character, datum.span))
    }
    return fail(at, `expected an array, a string, a Set or a Map, but this is ${describe(datum)}`)
  }

  /** Goes through a value as a loop does, which also meets what is added on the way. */
  *iterate(datum: Datum, at: Span): Iterable<Datum> {
    this.checkUnchanged(datum, at)
    if (datum.kind === 'array') yield* datum.items
    else if (datum.kind !== 'Set' && datum.kind !== 'Map') yield* this.itemsOf(datum, at)
    else for (const entry of datum.entries.values()) yield datum.kind === 'Set' ? entry[0] : this.array([...entry], at)
  }
}
