import type { Function as FunctionNode, Identifier, Node } from '@babel/types'
import type { Span } from '../base/source/file.ts'
import type { Module } from '../host/module.ts'

export type Primitive = string | number | boolean | null | undefined

/** Stands for the working out of one constant or argument, which alone may change what it has made. */
export type Owner = symbol

/**
 * A value of the user's program. It is never a JavaScript object that the program could reach into, so there is no way
 * from it to a prototype, a constructor or the host. Its span is the expression that made it.
 */
export type Datum = { readonly span: Span } & (
  | { readonly kind: 'primitive'; readonly value: Primitive }
  | { readonly kind: 'regexp'; readonly source: string; readonly flags: string }
  | { readonly kind: 're2c' }
  /** Only the strings that a template's tag gets have `raw`. */
  | { readonly kind: 'array'; readonly owner: Owner; readonly items: Datum[]; readonly raw?: Datum }
  | { readonly kind: 'object'; readonly owner: Owner; readonly fields: Map<string, Field> }
  /** Its entries go by `identityOf` their keys. In a Set, a key is its own value. */
  | { readonly kind: 'Set' | 'Map'; readonly owner: Owner; readonly entries: Map<unknown, readonly [Datum, Datum]> }
  | { readonly kind: 'function'; readonly node: FunctionNode; readonly frame: Frame }
  /** A global, or a property of one, such as `Object.keys`. */
  | { readonly kind: 'global'; readonly name: string }
  /** A module's exports, each of which is worked out when it is asked for. */
  | { readonly kind: 'namespace'; readonly get: (name: string, at: Span) => Datum; readonly names: () => string[] }
  /** A part of an array or an object that could not be worked out. That is an error only if something needs it. */
  | { readonly kind: 'unknown'; readonly refusal: Refusal }
)

export type Of<Kind extends Datum['kind']> = Datum & { readonly kind: Kind }
export type Container = Of<'array' | 'object' | 'Set' | 'Map'>

export interface Field {
  /** Of its name. */
  readonly span: Span
  readonly value: Datum
}

/** The variables of one call or block. Code outside of any call has a frame without a parent or variables. */
export interface Frame {
  readonly module: Module
  readonly parent: Frame | undefined
  /** The function whose call this is a part of. */
  readonly callee: Node | undefined
  readonly owner: Owner
  readonly variables: Map<Identifier, Datum>
  /** In an enum, the members so far, which its initial values can name. */
  readonly members?: ReadonlyMap<string, Field>
}

/** Why something cannot be worked out. */
export class Refusal extends Error {
  readonly span: Span
  readonly code: string

  constructor(span: Span, code: string, message: string) {
    super(message)
    this.span = span
    this.code = code
  }
}

const AT_RUN_TIME =
  'for rules that are only known at run time there is `buildLexer`, which puts the compiler (about 100 kB gzipped) in the bundle'

/** For what is valid JavaScript, and beyond the compiler. */
export function refuse(span: Span, cause: string, advice: string = 'write the value out'): never {
  throw new Refusal(span, 'not-constant', `${cause}; ${advice}; ${AT_RUN_TIME}`)
}

/** For a mistake, which `buildLexer` would not help with. */
export function fail(span: Span, message: string, code: string = 'bad-lexer'): never {
  throw new Refusal(span, code, message)
}

export function primitive(value: Primitive, span: Span): Datum {
  return { kind: 'primitive', value, span }
}

export function known(datum: Datum): Datum {
  if (datum.kind === 'unknown') throw datum.refusal
  return datum
}

/** Keeps a refusal as the value, until something needs that. */
export function orUnknown(work: () => Datum): Datum {
  try {
    return work()
  } catch (error) {
    if (!(error instanceof Refusal)) throw error
    return { kind: 'unknown', refusal: error, span: error.span }
  }
}

/**
 * A part of an array or an object. Outside of calls, one that cannot be worked out matters only if it is needed. Within
 * a call it might have changed the local variables, had it run to its end.
 */
export function partOf(frame: Frame, work: () => Datum): Datum {
  return frame.callee ? work() : orUnknown(work)
}

export function isContainer(datum: Datum): datum is Container {
  return 'owner' in datum
}

export function isNullish(datum: Datum | undefined): boolean {
  return !datum || (datum.kind === 'primitive' && (datum.value ?? null) === null)
}

export function isUndefined(datum: Datum | undefined): boolean {
  return !datum || (datum.kind === 'primitive' && datum.value === undefined)
}

export function isTruthy(datum: Datum): boolean {
  return datum.kind === 'primitive' ? Boolean(datum.value) : Boolean(known(datum))
}

/** What `===` compares. */
export function identityOf(datum: Datum): unknown {
  return datum.kind === 'primitive' ? datum.value : known(datum)
}

/** The characters that comparing a value may read. */
export function lengthOf(datum: Datum): number {
  return datum.kind === 'primitive' && typeof datum.value === 'string' ? datum.value.length : 0
}

export function describe(datum: Datum): string {
  switch (datum.kind) {
    case 'primitive':
      if (typeof datum.value === 'string') return 'a string'
      return typeof datum.value === 'number' ? `the number ${datum.value}` : String(datum.value)
    case 'regexp':
      return 'a RegExp'
    case 're2c':
      return "a pattern in re2c's syntax"
    case 'array':
    case 'object':
      return `an ${datum.kind}`
    case 'global':
      return isCallable(datum) ? 'a function' : `\`${datum.name}\``
    case 'namespace':
      return 'a module'
    case 'unknown':
      throw datum.refusal
    default:
      return `a ${datum.kind}`
  }
}

export function isCallable(datum: Datum): boolean {
  return datum.kind === 'function' || (datum.kind === 'global' && datum.name !== 'Math' && datum.name !== 'JSON')
}

export function primitiveOf(datum: Datum, at: Span): Primitive {
  return datum.kind === 'primitive'
    ? datum.value
    : fail(at, `expected a string or a number, but this is ${describe(datum)}`)
}

/** As JavaScript makes text of a value, except for "undefined" and "[object Object]", which nobody means. */
export function asText(datum: Datum, at: Span): string {
  if (datum.kind === 'regexp') return `/${datum.source}/${datum.flags}`
  if (datum.kind === 'primitive' && datum.value !== undefined) return String(datum.value)
  return fail(at, `expected a string, but this is ${describe(datum)}${datum.kind === 'array' ? '; `join` it' : ''}`)
}

/** The number that a property's name stands for in an array. */
export function indexOfName(name: string): number | undefined {
  return /^(?:0|[1-9]\d{0,9})$/.test(name) && Number(name) < 2 ** 32 - 1 ? Number(name) : undefined
}
