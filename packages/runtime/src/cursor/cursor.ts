import type { AnyLexer } from '../lexer/interface.ts'
import { INTERNALS } from '../lexer/internals.ts'
import { protocolOf } from '../protocol/connect.ts'
import { placeOfState } from '../protocol/places.ts'
import type { List } from '../scan/list.ts'
import { checkInput, checkLength, kindOf, textBetween, type Input } from '../text/input.ts'
import type { Position } from '../text/line-counter.ts'
import { LineIndex } from '../text/line-index.ts'
import { Feed, HEAD_START, openBatches } from './batches.ts'
import { describeToken, quoted, syntaxErrorAt, type CursorError } from './errors.ts'
import type { Cursor, CursorOptions, Mark } from './interface.ts'
import { readMove, type CursorMove } from './moves.ts'
import { Source } from './source.ts'
import { Steps } from './steps.ts'
import type { Stretch } from './stretch.ts'

/** Stands before the first token of a string or of UTF-8, for a parser that may steer the lexer. */
export function cursor<Type extends string, State extends string, Skipped extends Type = never>(
  lexer: AnyLexer<Type, State>,
  input: Input,
  options?: CursorOptions<Skipped>,
): Cursor<Type, State> {
  const protocol = protocolOf(lexer, 'a lexer')
  checkInput(input)
  checkLength(input.length)
  const skip = options?.skip
  if (skip !== undefined && !Array.isArray(skip)) throw new TypeError('`skip` is an array of types')
  for (const type of skip ?? []) {
    if (!lexer.types.includes(type)) throw new RangeError(`this lexer has no type ${quoted(String(type))} to skip`)
  }
  const source = new Source(protocol, input, skip, openBatches)
  const feed = new Feed(source, 0, placeOfState(protocol, options?.state), -HEAD_START)
  return new TokenCursor(new Internals(lexer, source, feed.start())) as Cursor as Cursor<Type, State>
}

/** The token that was last taken is always in `stretch`, just before `index`. */
class Internals {
  readonly lexer: AnyLexer
  readonly source: Source
  readonly input: Input
  stretch: Stretch
  index = 1
  /** Those of the stretch, as they were when it was last looked at. */
  types: Stretch['types']
  tokens: List
  length: number
  /** The type of the next token, if that is among them. A parser asks for it several times. */
  type: string | undefined = undefined
  /** Where `find` has found its token. */
  foundIn: Stretch
  lines: LineIndex | undefined = undefined

  constructor(lexer: AnyLexer, source: Source, stretch: Stretch) {
    this.lexer = lexer
    this.source = source
    this.input = source.input
    this.stretch = this.foundIn = stretch
    this.types = stretch.types
    this.tokens = stretch.tokens
    this.length = stretch.length
  }

  goTo(stretch: Stretch, index: number): void {
    this.stretch = this.foundIn = stretch
    this.index = index
    this.types = stretch.types
    this.tokens = stretch.tokens
    this.length = stretch.length
    this.noteType()
  }

  /** The index in `foundIn` of the token so many ahead, or -1 past the end. */
  find(ahead: number): number {
    if (!Number.isInteger(ahead) || ahead < -1) {
      const given = typeof ahead === 'number' ? ahead : kindOf(ahead)
      throw new RangeError(`a cursor looks a whole number of tokens ahead, or back at one with -1, not ${given}`)
    }
    let stretch: Stretch | undefined = this.stretch
    let index = this.index + ahead
    while (stretch && index >= stretch.length) {
      if (stretch.grow()) continue
      index -= stretch.length
      stretch = stretch.next()
      index += stretch?.first ?? 0
    }
    this.length = this.stretch.length
    this.noteType()
    if (!stretch) return -1
    this.foundIn = stretch
    return index
  }

  typeAt(ahead: number): string | undefined {
    const index = this.find(ahead)
    return index < 0 ? undefined : this.foundIn.types[this.foundIn.tokens.labels[index]!]
  }

  /** Passes the next token, which has been looked at. */
  advance(): void {
    if (this.index === this.length) {
      const next = this.stretch.next()!
      this.goTo(next, next.first)
    }
    this.index++
    this.noteType()
  }

  private noteType(): void {
    const { index } = this
    this.type = index < this.length ? this.types[this.tokens.labels[index]!] : undefined
  }

  lastText(): string {
    const { tokens, index } = this
    return textBetween(this.input, tokens.starts[index - 1]!, tokens.ends[index - 1]!)
  }
}

class Marked {
  declare readonly [INTERNALS]: { readonly source: Source; readonly stretch: Stretch; readonly index: number }

  constructor({ source, stretch, index }: Internals) {
    this[INTERNALS] = { source, stretch, index }
  }
}

class TokenCursor implements Cursor {
  declare private readonly [INTERNALS]: Internals

  constructor(internals: Internals) {
    this[INTERNALS] = internals
  }

  type(ahead = 0): string | undefined {
    const own = this[INTERNALS]
    return ahead === 0 && own.type !== undefined ? own.type : own.typeAt(ahead)
  }

  text(ahead = 0): string {
    return textBetween(this[INTERNALS].input, this.start(ahead), this.end(ahead))
  }

  start(ahead = 0): number {
    const own = this[INTERNALS]
    const index = own.find(ahead)
    return index < 0 ? own.input.length : own.foundIn.tokens.starts[index]!
  }

  end(ahead = 0): number {
    const own = this[INTERNALS]
    const index = own.find(ahead)
    return index < 0 ? own.input.length : own.foundIn.tokens.ends[index]!
  }

  locate(ahead = 0): Position {
    return linesOf(this[INTERNALS]).locate(this.start(ahead))
  }

  take(): string {
    if (this.type() === undefined) throw unexpected(this, 'a token')
    const own = this[INTERNALS]
    own.advance()
    return own.lastText()
  }

  eat(type: string): boolean {
    if (this.type() !== type || type === undefined) return false
    this[INTERNALS].advance()
    return true
  }

  expect(type: string): string {
    if (!this.eat(type)) throw unexpected(this, type === undefined ? 'a token' : quoted(String(type)))
    return this[INTERNALS].lastText()
  }

  expectEnd(): void {
    if (this.type() !== undefined) throw unexpected(this, 'the end of the input')
  }

  syntaxError(message: string): CursorError {
    return syntaxErrorAt(linesOf(this[INTERNALS]), this.start(), this.end(), message)
  }

  move(move: CursorMove): void {
    const own = this[INTERNALS]
    const { lexer, source, stretch, tokens } = own
    const made = readMove(source, move)
    const last = own.index - 1
    const type = own.types[tokens.labels[last]!]
    // The label after the last code is that of no match, which has no type.
    const code = type === undefined ? source.steering.typeCount : lexer.codes[type]!
    const taken = [code, tokens.starts[last]!, tokens.ends[last]!] as const
    own.goTo(new Steps(source, taken, stretch.stopAfter(last), made), 1)
  }

  mark(): Mark {
    return new Marked(this[INTERNALS]) as unknown as Mark
  }

  reset(mark: Mark): void {
    const own = this[INTERNALS]
    const marked = mark instanceof Marked ? mark[INTERNALS] : undefined
    if (marked?.source !== own.source) throw new TypeError('`reset` takes what `mark` of the same cursor has returned')
    own.goTo(marked.stretch, marked.index)
  }
}

function linesOf(own: Internals): LineIndex {
  return (own.lines ??= new LineIndex(own.input))
}

function unexpected(tokens: Cursor, wanted: string): CursorError {
  return tokens.syntaxError(`expected ${wanted}, but found ${describeToken(tokens.type(), tokens.text())}`)
}
