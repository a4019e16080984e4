import type { Settings } from '../../re2c/expressions/settings.ts'
import { leaves } from '../../re2c/syntax/action.ts'
import { evaluate, set, when, type Operation } from './operations.ts'
import { asStatement, type Primitives } from './primitives.ts'
import { binary, member, named, type Snippet, type CodeValue, type Variable } from './values.ts'
import { CURSOR, INPUT, LIMIT, MARKER } from './variables.ts'

/** Where the end of the buffer and the backtrack point are kept. */
export interface Bounds {
  /** The first value of `LIMIT`, unless the user's own limit is read each time. */
  readonly limit: CodeValue | undefined
  readonly ownMarker: boolean
}

export const WHOLE_INPUT: Bounds = { limit: member(INPUT, 'length'), ownMarker: true }
export const USERS_BOUNDS: Bounds = { limit: undefined, ownMarker: false }

/**
 * The operations on the input, for each API.
 *
 * Except with the generic API, the input and the cursor live in locals, wherever the user keeps them. They are
 * published before any of the user's code runs, and reloaded if scanning goes on after it.
 */
export class Input {
  readonly generic: boolean
  /** The variable for the current code unit. */
  readonly unit: Variable
  /** Whether the input is a string read with `charCodeAt`. */
  readonly isString: boolean
  /** Whether each value read is certain to be a byte. */
  readonly isBytes: boolean
  readonly user: Primitives
  /** The local copies, each with what it is a copy of. */
  readonly copies = new Map<Variable, CodeValue>()
  private readonly settings: Settings
  private readonly limit: CodeValue
  private readonly marker: CodeValue

  constructor(settings: Settings, user: Primitives, { limit, ownMarker }: Bounds) {
    this.settings = settings
    this.user = user
    this.generic = settings.api === 'generic'
    const stem = /^[A-Za-z_$][\w$]*$/.test(user.name('yych')) ? user.name('yych') : 'yych'
    this.unit = { kind: 'variable', stem, scope: 'configured', type: 'number' }
    this.isString = !this.generic && settings.reader === 'charCodeAt'
    this.isBytes = !this.generic && settings.encoding === 'utf8' && settings.reader === '[]'
    this.limit = limit ? LIMIT : user.place('YYLIMIT')
    this.marker = ownMarker ? MARKER : user.place('YYMARKER')
    if (!this.generic) this.copies.set(INPUT, user.place('YYINPUT')).set(CURSOR, user.place('YYCURSOR'))
    if (limit) this.copies.set(LIMIT, limit)
  }

  /** Indexing a string gives strings, which would compare as some of them do and give wrong tokens. */
  refuseStrings(): Operation[] {
    if (this.generic || !['[]', 'at'].includes(this.settings.reader)) return []
    return [when({ kind: 'isString', operands: [INPUT] }, [{ kind: 'throw', failure: 'string-input' }])]
  }

  publish(): Operation[] {
    return this.generic ? [] : [set(this.copies.get(CURSOR)!, CURSOR)]
  }

  reload(): Operation[] {
    return Array.from(this.copies, ([copy, original]) => set(copy, original))
  }

  /** The value at the cursor, which past the end of the input is not a number. */
  current(): CodeValue {
    if (this.generic) return this.user.snippet('YYPEEK')
    return { kind: 'read', reader: this.settings.reader, operands: [INPUT, CURSOR] }
  }

  /** Without a bounds check before it, a read past the end gives 0, so that every comparison has an answer. */
  peekUnchecked(): Operation {
    return set(this.unit, binary(this.current(), '|', 0))
  }

  skip(): Operation[] {
    return this.generic ? this.user.statement('YYSKIP') : [{ kind: 'move', target: CURSOR, by: 1 }]
  }

  stepBack(distance: number): Operation[] {
    if (distance === 0) return []
    if (this.generic) return this.user.statement('YYSHIFT', { shift: -distance })
    return [{ kind: 'move', target: CURSOR, by: -distance }]
  }

  save(): Operation[] {
    return this.generic ? this.user.statement('YYBACKUP') : [set(this.marker, CURSOR)]
  }

  restore(): Operation[] {
    return this.generic ? this.user.statement('YYRESTORE') : [set(CURSOR, this.marker)]
  }

  /** Whether fewer than `count` code units are left in the buffer. */
  lessThan(count: CodeValue): CodeValue {
    if (this.generic) return this.user.snippet('YYLESSTHAN', { len: count })
    return count === 1 ? binary(CURSOR, '>=', this.limit) : binary(binary(this.limit, '-', CURSOR), '<', count)
  }

  /** Whether `$` matches, in the methods that have no sentinel to check first. */
  atEnd(): CodeValue {
    return this.generic || this.settings.fills ? this.user.snippet('YYEND') : this.lessThan(1)
  }

  fillCall(count?: CodeValue): Snippet {
    const code = this.user.snippet('YYFILL', count === undefined ? {} : { len: count })
    if (this.user.isOn('YYFILL:naked') || !this.user.isOn('yyfill:parameter')) return code
    const list = count === undefined ? [] : [count]
    return { ...code, operands: [...code.operands, ...list], argumentCount: list.length }
  }

  /** Runs `YYFILL` as a statement. `stored` gives what a push scanner needs to resume. */
  fill(count: CodeValue | undefined, stored: () => CodeValue): Operation[] {
    return [
      ...(this.settings.storable ? this.setState(stored()) : []),
      ...this.publish(),
      ...asStatement(this.fillCall(count)),
      ...(this.fillLeaves() ? [] : this.reload()),
    ]
  }

  /** Whether `YYFILL`, as a statement, never comes back. */
  fillLeaves(): boolean {
    return leaves(this.user.name('YYFILL'))
  }

  getState(): CodeValue {
    return this.generic ? this.user.snippet('YYGETSTATE') : this.user.field(this.user.name('yystate'))
  }

  setState(state: CodeValue): Operation[] {
    return this.generic ? this.user.statement('YYSETSTATE', { state }) : [set(this.getState(), state)]
  }

  getCondition(): CodeValue {
    return this.generic ? this.user.snippet('YYGETCOND') : this.user.field(this.user.name('yycond'))
  }

  setCondition(cond: CodeValue): Operation[] {
    return this.generic ? this.user.statement('YYSETCOND', { cond }) : [set(this.getCondition(), cond)]
  }

  debug(state: CodeValue): Operation[] {
    const { user, settings, unit } = this
    if (!settings.debug) return []
    if (this.generic) return user.statement('YYDEBUG', { state, char: unit })
    const values = settings.api === 'record' ? [named(user.name('yyrecord'))] : [state, unit]
    return [...this.publish(), evaluate({ kind: 'call', operands: [named(user.name('YYDEBUG')), ...values] })]
  }
}
