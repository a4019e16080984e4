import type { Automaton } from '../engine/automaton.ts'
import { searchEnds } from '../lexer/tokens.ts'
import { findPage, type PageTree, type PlacedPage } from './pages.ts'

/** Reads the tokens of pages by their index, which has to be in range. It stays on the page that it has last read. */
export class PagedTokens {
  readonly length: number
  readonly pages: PageTree | undefined
  readonly #automaton: Automaton
  #place: PlacedPage | undefined

  constructor(automaton: Automaton, pages: PageTree | undefined) {
    this.length = pages?.count ?? 0
    this.pages = pages
    this.#automaton = automaton
  }

  type(index: number): string {
    const place = this.#placeOf(index)
    return this.#automaton.typeOfLabel[place.page.tokens.label(index - place.index)]!
  }

  start(index: number): number {
    const place = this.#placeOf(index)
    return place.start + place.page.tokens.start(index - place.index)
  }

  end(index: number): number {
    const place = this.#placeOf(index)
    return place.start + place.page.tokens.end(index - place.index)
  }

  indexAt(offset: number): number {
    if (!this.pages) return 0
    const { page, start, index } = (this.#place = findPage(this.pages, 'offset', offset))
    return index + searchEnds(page.tokens, offset - start)
  }

  #placeOf(index: number): PlacedPage {
    const place = this.#place
    if (place && index >= place.index && index < place.index + place.page.tokens.length) return place
    return (this.#place = findPage(this.pages!, 'index', index))
  }
}
