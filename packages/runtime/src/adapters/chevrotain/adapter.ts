import { protocolOf } from '../../protocol/connect.ts'
import { copyOf } from '../../protocol/found.ts'
import { placeOfState } from '../../protocol/places.ts'
import type { Pass, Place, Protocol } from '../../protocol/protocol.ts'
import { checkInput } from '../../text/input.ts'
import type { LineOptions } from '../../text/line-counter.ts'
import { checkNoState, openCursor, type TokenSource } from '../source.ts'
import { converterOf, type Convert } from '../values.ts'
import type { LexingError, LexingResult, Wanted } from './shapes.ts'
import { slotOf, type Slot, type TokenTypes } from './slots.ts'
import { Sorter } from './sorter.ts'
import { TokenMaker } from './token-maker.ts'

export interface AdapterOptions extends LineOptions {
  fields?: object | undefined
  value?: object | undefined
}

/** Turns what a lexer or a scanner finds into the result of Chevrotain's lexer. */
export class Adapter {
  private readonly source: TokenSource<string | number>
  private readonly protocol: Protocol | undefined
  private readonly tokenTypes: TokenTypes
  private readonly wanted: Wanted
  private readonly options: AdapterOptions
  private readonly convert: Convert | undefined
  /** By the labels of a lexer's tokens, or by what a scanner returns. */
  private byLabel: (Slot | undefined)[] | undefined = undefined
  private byName: Map<string | number, Slot> | undefined = undefined

  constructor(source: TokenSource<string | number>, tokenTypes: TokenTypes, wanted: Wanted, options: AdapterOptions) {
    this.source = source
    this.protocol = typeof source === 'function' ? undefined : protocolOf(source)
    this.tokenTypes = tokenTypes
    this.wanted = wanted
    this.options = options
    this.convert = converterOf(options.value)
  }

  tokenize(input: string, state?: string): LexingResult {
    checkInput(input)
    const protocol = this.protocol
    if (protocol) return this.runLexer(protocol, input, placeOfState(protocol, state))
    checkNoState(state)
    return this.runScanner(input)
  }

  private runLexer(protocol: Protocol, input: string, from: Place): LexingResult {
    const { found, hasEmptyPop } = protocol.open(input, from, true).take('all')
    // A converter may run a lexer too, which would overwrite these tokens.
    const { labels, starts, ends, first, length } = this.convert ? copyOf(found) : found
    const sorter = this.openSorter(input, length)
    const { types } = protocol
    const slots = (this.byLabel ??= Array(types.length))
    for (let i = first; i < first + length; i++) {
      const label = labels[i]!
      const slot = (slots[label] ??= slotOf(this.tokenTypes, types[label]!, true))
      sorter.add(slot, starts[i]! | 0, ends[i]! | 0)
    }
    const result = sorter.finish()
    if (hasEmptyPop && this.wanted.groups) {
      const errors = [...result.errors, ...findEmptyPops(protocol.open(input, from, true), sorter.maker)]
      result.errors = errors.toSorted((a, b) => a.offset - b.offset)
    }
    return result
  }

  private runScanner(input: string): LexingResult {
    const cursor = openCursor(this.source, input, this.options.fields)
    const sorter = this.openSorter(input, input.length >> 3)
    const slots = (this.byName ??= new Map())
    for (let name = cursor.next(); name !== undefined; name = cursor.next()) {
      let slot = slots.get(name)
      if (!slot) slots.set(name, (slot = slotOf(this.tokenTypes, name, false)))
      sorter.add(slot, cursor.start, cursor.end)
    }
    return sorter.finish()
  }

  private openSorter(input: string, expected: number): Sorter {
    const wanted = this.wanted
    return new Sorter(new TokenMaker(input, wanted, this.options), expected, wanted.groups, this.convert)
  }
}

/** Scans once more, a match at a time. */
function findEmptyPops(pass: Pass, maker: TokenMaker): LexingError[] {
  const errors: LexingError[] = []
  for (let start = 0; ;) {
    const { offset, hasEmptyPop, isDone } = pass.skip(start + 1, 0)
    if (hasEmptyPop) errors.push(maker.emptyPop(start, offset))
    if (isDone) return errors
    start = offset
  }
}
