import type { AnyLexer, StateOption } from '../lexer/interface.ts'
import { INTERNALS, tagOf } from '../lexer/internals.ts'
import { checkOffset, isIndex, makePrintable, tokenAt, type TokenSequence } from '../lexer/tokens.ts'
import { protocolOf } from '../protocol/connect.ts'
import { checkLength, kindOf } from '../text/input.ts'
import type { Position } from '../text/line-counter.ts'
import type { Token } from '../text/token.ts'
import type { Change, Range } from './change.ts'
import { PagedTokens } from './paged-tokens.ts'
import { findPage } from './pages.ts'
import { Rescan, type Beginning } from './rescan.ts'
import { Rope } from './rope.ts'
import { Stack } from './stack.ts'

/** A text that can be edited, and its tokens, which are always those that `tokenize` would find in it. */
export interface Editable<Type extends string = string> extends TokenSequence<Type> {
  /**
   * Replaces the text between two offsets. Returns a range of the new text that holds the edit, and outside which the
   * tokens are as they were, shifted.
   */
  edit(from: number, to: number, insert: string): { from: number; to: number }
}

/** Scans a text, and keeps what is needed to scan only a little of it again after an edit. */
export function editable<Type extends string>(
  lexer: AnyLexer<Type>,
  text: string,
  options?: StateOption,
): Editable<Type> {
  const protocol = protocolOf(lexer, 'a lexer')
  checkText(text, 'the text of a document')
  makePrintable('Editable', Document)
  const levels = protocol.parse(options?.state)
  const origin = { level: levels.at(-1)!, context: 0 }
  return new Document({ protocol, origin, stack: levels.slice(0, -1) }, text) as Editable as Editable<Type>
}

class Internals {
  readonly owner: Document
  readonly beginning: Beginning
  tokens: PagedTokens

  constructor(owner: Document, beginning: Beginning) {
    this.owner = owner
    this.beginning = beginning
    this.tokens = new PagedTokens(beginning.protocol, undefined, Rope.from(''))
  }

  update(text: Rope, change: Change): Range {
    const { tokens, range } = new Rescan(this.beginning, this.tokens, text, change)
    this.owner.length = tokens.length
    this.tokens = tokens
    return range
  }

  get [Symbol.toStringTag](): string {
    const { text } = this.tokens
    return tagOf(this, text.slice(0, text.length))
  }
}

class Document implements Editable {
  length = 0
  declare private readonly [INTERNALS]: Internals

  constructor(beginning: Beginning, text: string) {
    this[INTERNALS] = new Internals(this, beginning)
    this[INTERNALS].update(Rope.from(text), { from: 0, to: 0, shift: text.length })
  }

  edit(from: number, to: number, insert: string): { from: number; to: number } {
    const { text } = this[INTERNALS].tokens
    const { length } = text
    checkOffset(from)
    checkOffset(to)
    if (!Number.isInteger(from) || !Number.isInteger(to) || from < 0 || from > to || to > length) {
      throw new RangeError(
        `cannot edit from ${from} to ${to}; the offsets must be whole, in order, and from 0 to ${length}`,
      )
    }
    checkText(insert, 'the text to insert')
    const shift = insert.length - (to - from)
    checkLength(length + shift)
    return this[INTERNALS].update(text.replace(from, to, insert), { from, to, shift })
  }

  get state(): string {
    const { protocol, origin, stack } = this[INTERNALS].beginning
    const { pages } = this[INTERNALS].tokens
    const { level } = pages ? findPage(pages, 'offset', pages.length).page.next : origin
    return protocol.format([...new Stack(pages, Infinity, stack).top(Infinity), level])
  }

  type(index: number): string {
    return (isIndex(index, this.length) ? this[INTERNALS].tokens.type(index) : undefined)!
  }

  start(index: number): number {
    const { tokens } = this[INTERNALS]
    return isIndex(index, this.length) ? tokens.start(index) : tokens.text.length
  }

  end(index: number): number {
    const { tokens } = this[INTERNALS]
    return isIndex(index, this.length) ? tokens.end(index) : tokens.text.length
  }

  text(index: number): string {
    return this[INTERNALS].tokens.text.slice(this.start(index), this.end(index))
  }

  locate(index: number): Position {
    return this[INTERNALS].tokens.text.locate(this.start(index))
  }

  indexAt(offset: number): number {
    checkOffset(offset)
    return this[INTERNALS].tokens.indexAt(offset)
  }

  *[Symbol.iterator](): Iterator<Token> {
    for (let i = 0; i < this.length; i++) yield tokenAt(this, i)
  }

  toJSON(): Token[] {
    return [...this]
  }
}

function checkText(text: unknown, what: string): void {
  if (typeof text !== 'string') throw new TypeError(`${what} must be a string, not ${kindOf(text)}`)
}
