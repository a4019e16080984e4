import { assignLooks, type Look } from '../colours.ts'
import { byId, element } from '../dom.ts'
import type { Token } from '../model.ts'
import { plural, shorten } from '../text.ts'

const PAGE = 500
const LEGEND_SIZE = 16

/** Makes white space visible where it would not be. */
function visible(text: string): string {
  const shown = shorten(text, 120).replaceAll('\n', '↵').replaceAll('\t', '→')
  return shown.replace(/^ +| +$/g, (spaces) => '·'.repeat(spaces.length)).replace(/\p{Cc}/gu, '\uFFFD')
}

/** The table of tokens and the legend of their types. */
export class TokenList {
  private looks = new Map<string, Look>()
  private readonly onPick: (token: Token) => void

  constructor(onPick: (token: Token) => void) {
    this.onPick = onPick
  }

  /** For a type among the tokens that are shown. */
  readonly lookOf = (type: string): Look => this.looks.get(type)!

  forgetLooks(): void {
    this.looks.clear()
  }

  show(tokens: readonly Token[], input: string): void {
    // A spec has no tokens while it is broken, and its types should look the same once it is mended.
    if (tokens.length > 0) this.looks = assignLooks(new Set(tokens.map(({ type }) => type)), this.looks)
    this.showLegend(tokens)
    const [rows, more] = [byId('token-rows'), byId('more-tokens')]
    const addPage = (): void => {
      const shown = rows.childElementCount
      rows.append(...tokens.slice(shown, shown + PAGE).map((token) => this.row(token, input)))
      const left = tokens.length - rows.childElementCount
      more.hidden = left === 0
      more.textContent = `Show more (${plural(left, 'token')} left)`
    }
    rows.replaceChildren()
    addPage()
    more.onclick = addPage
    byId('no-tokens').hidden = tokens.length > 0
  }

  private label(tag: 'button' | 'span', type: string): HTMLElement {
    const look = this.lookOf(type)
    return Object.assign(element(tag, `type ${look.class}`, type), { style: look.style })
  }

  private row(token: Token, input: string): HTMLElement {
    const { type, start, end, detail } = token
    const row = element(
      'tr',
      '',
      element('td', 'offsets', `${start}–${end}`),
      element('td', '', this.label('button', type)),
      element('td', '', element('span', 'text', visible(input.slice(start, end))), element('span', 'detail', detail)),
    )
    row.onclick = () => this.onPick(token)
    return row
  }

  private showLegend(tokens: readonly Token[]): void {
    const counts = new Map<string, number>()
    for (const { type } of tokens) counts.set(type, (counts.get(type) ?? 0) + 1)
    const items = [...counts]
      .slice(0, LEGEND_SIZE)
      .map(([type, count]) => element('li', '', this.label('span', type), element('span', 'count', String(count))))
    if (counts.size > LEGEND_SIZE) items.push(element('li', '', `and ${counts.size - LEGEND_SIZE} more`))
    byId('legend').replaceChildren(...items)
  }
}
