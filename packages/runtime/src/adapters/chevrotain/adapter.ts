import type { Engine } from '../../engine/engine.ts'
import type { TokenArrays } from '../../engine/lists/token-arrays.ts'
import type { Nesting } from '../../engine/nesting.ts'
import { engineOf } from '../../lexer/interface.ts'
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
  readonly #source: TokenSource<string | number>
  readonly #engine: Engine | undefined
  readonly #tokenTypes: TokenTypes
  readonly #wanted: Wanted
  readonly #options: AdapterOptions
  readonly #convert: Convert | undefined
  /** By the labels of a lexer's tokens, or by what a scanner returns. */
  #byLabel: (Slot | undefined)[] | undefined
  #byName: Map<string | number, Slot> | undefined

  constructor(source: TokenSource<string | number>, tokenTypes: TokenTypes, wanted: Wanted, options: AdapterOptions) {
    this.#source = source
    this.#engine = typeof source === 'function' ? undefined : engineOf(source)
    this.#tokenTypes = tokenTypes
    this.#wanted = wanted
    this.#options = options
    this.#convert = converterOf(options.value)
  }

  tokenize(input: string, state?: string): LexingResult {
    checkInput(input)
    const engine = this.#engine
    if (engine) return this.#runLexer(engine, input, engine.states.parse(state))
    checkNoState(state)
    return this.#runScanner(input)
  }

  #runLexer(engine: Engine, input: string, from: Nesting): LexingResult {
    const found = engine.scanWhole(input, from)
    // A converter may run a lexer too, which would overwrite these tokens.
    const { labels, starts, ends, first, length } = this.#convert ? copyOf(found) : found
    const sorter = this.#openSorter(input, length)
    const { typeOfLabel } = engine.automaton
    const slots = (this.#byLabel ??= Array(typeOfLabel.length))
    for (let i = first; i < first + length; i++) {
      const label = labels[i]!
      const slot = (slots[label] ??= slotOf(this.#tokenTypes, typeOfLabel[label]!, true))
      sorter.add(slot, starts[i]! | 0, ends[i]! | 0)
    }
    const result = sorter.finish()
    if (found.hasEmptyPop && this.#wanted.groups) {
      const errors = [...result.errors, ...findEmptyPops(engine, input, from, sorter.maker)]
      result.errors = errors.toSorted((a, b) => a.offset - b.offset)
    }
    return result
  }

  #runScanner(input: string): LexingResult {
    const cursor = openCursor(this.#source, input, this.#options.fields)
    const sorter = this.#openSorter(input, input.length >> 3)
    const slots = (this.#byName ??= new Map())
    for (let name = cursor.next(); name !== undefined; name = cursor.next()) {
      let slot = slots.get(name)
      if (!slot) slots.set(name, (slot = slotOf(this.#tokenTypes, name, false)))
      sorter.add(slot, cursor.start, cursor.end)
    }
    return sorter.finish()
  }

  #openSorter(input: string, expected: number): Sorter {
    const wanted = this.#wanted
    return new Sorter(new TokenMaker(input, wanted, this.#options), expected, wanted.groups, this.#convert)
  }
}

type Found = Pick<TokenArrays, 'labels' | 'starts' | 'ends' | 'first' | 'length'>

/** `TokenArrays.from` would bring a part of the engine into a bundle that has only blocks. */
function copyOf({ labels, starts, ends, first, length }: Found): Found {
  const end = first + length
  return {
    labels: labels.slice(first, end),
    starts: starts.slice(first, end),
    ends: ends.slice(first, end),
    first: 0,
    length,
  }
}

/** Scans once more, a token at a time. */
function findEmptyPops(engine: Engine, input: string, from: Nesting, maker: TokenMaker): LexingError[] {
  const errors: LexingError[] = []
  const scan = engine.open(input)
  scan.beginIn(from)
  while (!scan.isDone) {
    const { start } = scan
    scan.lowest = 0
    engine.skipTo(scan, start + 1)
    if (scan.lowest < 0) errors.push(maker.emptyPop(start, scan.start))
  }
  return errors
}
