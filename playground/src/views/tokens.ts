import { LineIndex } from 're2ts/runtime'
import { byId, element } from '../dom.ts'
import type { Place } from '../spec-line.ts'
import { shorten } from '../text.ts'
import { firstWhere, type Tokens } from '../tokens.ts'
import type { Origin } from '../workers/inspect.worker.ts'
import type { Legend } from './legend.ts'

const PAGE = 200

/** Makes white space visible where it would not be. */
function visible(text: string): string {
  const shown = shorten(text, 120).replaceAll('\n', '↵').replaceAll('\r', '\\r').replaceAll('\t', '→')
  return shown.replace(/^ +| +$/g, (spaces) => '·'.repeat(spaces.length)).replace(/\p{Cc}/gu, '\uFFFD')
}

interface Listeners {
  onToken(index: number): void
  onRule(place: Place): void
}

/** The table of tokens, a page at a time, with its filter. */
export class TokenList {
  private readonly rows = byId('token-rows')
  private readonly filter = byId<HTMLSelectElement>('type-filter')
  private readonly legend: Legend
  private readonly listeners: Listeners
  private tokens: Tokens | undefined
  private lines = new LineIndex('')
  private origins: readonly (Origin | undefined)[] | undefined
  /** The type that the user has asked for. It is remembered while a half-typed spec has no such tokens. */
  private wanted: string | undefined
  /** The indices of the tokens that pass the filter. */
  private listed: Uint32Array = new Uint32Array()
  private page = 0
  private chosen: number | undefined

  constructor(legend: Legend, listeners: Listeners) {
    this.legend = legend
    this.listeners = listeners
    this.filter.onchange = () => this.showOnly(this.types[this.filter.selectedIndex - 1])
    byId('first-page').onclick = () => this.turnTo(0)
    byId('previous-page').onclick = () => this.turnTo(this.page - 1)
    byId('next-page').onclick = () => this.turnTo(this.page + 1)
    byId('last-page').onclick = () => this.turnTo(Infinity)
    this.rows.onkeydown = (event) => this.step(event)
  }

  /** For another example. */
  forget(): void {
    this.wanted = this.chosen = undefined
    this.page = 0
    byId('token-table').scrollTo(0, 0)
  }

  show(tokens: Tokens): void {
    this.tokens = tokens
    this.lines = new LineIndex(tokens.input)
    this.origins = this.chosen = undefined
    const option = (name: string, count: number): HTMLOptionElement =>
      new Option(`${name} (${count.toLocaleString('en')})`)
    this.filter.replaceChildren(
      option('All types', tokens.length),
      ...this.types.map((type) => option(type, tokens.counts.get(type)!)),
    )
    byId('no-tokens').hidden = tokens.length > 0
    this.applyFilter()
    this.render()
  }

  showOrigins(origins: readonly (Origin | undefined)[]): void {
    this.origins = origins
    this.render()
  }

  showOnly(type: string | undefined): void {
    this.wanted = type
    this.applyFilter()
    this.turnTo(0)
  }

  /** Marks a token's row. To `reveal` it, the table turns to its page, and lifts a filter that hides it. */
  choose(index: number | undefined, reveal: boolean): void {
    this.chosen = index
    if (index !== undefined && reveal) {
      if (this.listed[this.positionOf(index)] !== index) this.showOnly(undefined)
      this.page = Math.floor(this.positionOf(index) / PAGE)
    }
    this.render()
    if (reveal) this.scrollToChosen()
  }

  /** `scrollIntoView` would also scroll the page, away from the input that was clicked. */
  scrollToChosen(): void {
    const [row, table] = [this.rows.querySelector<HTMLElement>('[aria-current]'), byId('token-table')]
    if (!row) return
    const top = row.offsetTop - table.scrollTop
    const isInView = top >= this.rows.offsetTop && top + row.offsetHeight <= table.clientHeight
    if (!isInView) table.scrollTop = row.offsetTop - table.clientHeight / 2
  }

  private get types(): string[] {
    return [...(this.tokens?.counts.keys() ?? [])].sort()
  }

  private positionOf(index: number): number {
    return firstWhere(this.listed.length, (position) => this.listed[position]! >= index)
  }

  private applyFilter(): void {
    this.filter.selectedIndex = this.wanted === undefined ? 0 : this.types.indexOf(this.wanted) + 1
    const type = this.filter.selectedIndex > 0 ? this.wanted : undefined
    this.listed = this.tokens?.indicesOf(type) ?? this.listed
    this.legend.markFilter(type)
  }

  private turnTo(page: number): void {
    this.page = page
    this.render()
    byId('token-table').scrollTo(0, 0)
  }

  private step(event: KeyboardEvent): void {
    const by = { ArrowUp: -1, ArrowDown: 1 }[event.key]
    const row = (event.target as HTMLElement).closest('tr')
    if (by === undefined || !row) return
    event.preventDefault()
    const next = this.listed[this.page * PAGE + row.sectionRowIndex + by]
    if (next !== undefined) this.listeners.onToken(next)
  }

  private render(): void {
    const { length } = this.listed
    const lastPage = Math.max(0, Math.ceil(length / PAGE) - 1)
    this.page = Math.max(0, Math.min(this.page, lastPage))
    const first = this.page * PAGE
    const shown = Array.from(this.listed.subarray(first, first + PAGE))
    const hadFocus = this.rows.contains(document.activeElement)
    this.rows.replaceChildren(...shown.map((index) => this.row(index)))
    // The table is one stop for the Tab key, and the arrow keys go from row to row.
    const stop = this.rows.querySelector<HTMLElement>('[aria-current] .type') ?? this.rows.querySelector('button')
    stop?.removeAttribute('tabindex')
    if (hadFocus) stop?.focus({ preventScroll: true })

    byId('token-table').classList.toggle('with-origins', this.origins !== undefined)
    byId('pages').hidden = lastPage === 0
    const [from, to, all] = [first + 1, first + shown.length, length].map((count) => count.toLocaleString('en'))
    byId('page').textContent = `${from}–${to} of ${all}`
    // A disabled button would lose the focus.
    for (const id of ['first-page', 'previous-page']) byId(id).ariaDisabled = String(this.page === 0)
    for (const id of ['next-page', 'last-page']) byId(id).ariaDisabled = String(this.page === lastPage)
  }

  private row(index: number): HTMLElement {
    const { type, start, end, detail } = this.tokens!.get(index)
    const { line, column } = this.lines.locate(start)
    const { state = '', rule } = this.origins?.[index] ?? {}
    const text = visible(this.tokens!.input.slice(start, end))
    const link =
      rule && Object.assign(element('button', 'link', rule.name), { tabIndex: -1, title: `Line ${rule.line}` })
    const row = element(
      'tr',
      '',
      element('td', 'position', `${line}:${column}`),
      element('td', '', Object.assign(this.legend.label('button', type), { tabIndex: -1 })),
      element('td', 'content', element('span', 'text', text), element('span', 'detail', detail)),
      element('td', 'origin state', state),
      element('td', 'origin rule', link || ''),
      element('td', 'offsets', `${start}–${end}`),
    )
    if (index === this.chosen) row.ariaCurrent = 'true'
    row.onclick = ({ target }) =>
      rule && target === link ? this.listeners.onRule(rule) : this.listeners.onToken(index)
    return row
  }
}
