import { assignLooks, type Look } from '../colours.ts'
import { byId, element } from '../dom.ts'
import { isErrorType, type Tokens } from '../tokens.ts'

/** Types of errors are listed first, and do not count. */
const LEGEND_SIZE = 16

/** The look of each type, and the list of types below the input. A click on one filters the table. */
export class Legend {
  private looks = new Map<string, Look>()
  private buttons = new Map<string, HTMLElement>()
  private readonly onFilter: (type: string | undefined) => void

  constructor(onFilter: (type: string | undefined) => void) {
    this.onFilter = onFilter
  }

  /** For a type among the tokens that are shown. */
  readonly lookOf = (type: string): Look => this.looks.get(type)!

  forgetLooks(): void {
    this.looks = new Map()
  }

  label(tag: 'button' | 'span', type: string): HTMLElement {
    const look = this.lookOf(type)
    return Object.assign(element(tag, `type ${look.class}`, type), { style: look.style })
  }

  show({ counts }: Tokens): void {
    const types = [...counts.keys()]
    // A spec has no tokens while it is broken, and its types should look the same once it is mended.
    if (types.length > 0) this.looks = assignLooks(new Set(types), this.looks)
    const [errors, others] = [types.filter(isErrorType), types.filter((type) => !isErrorType(type))]
    const listed = [...errors, ...others.slice(0, LEGEND_SIZE)]
    this.buttons = new Map(listed.map((type) => [type, this.button(type, counts.get(type)!)]))
    const items = Array.from(this.buttons.values(), (button) => element('li', '', button))
    if (listed.length < types.length) items.push(element('li', 'note', `and ${types.length - listed.length} more`))
    byId('legend').replaceChildren(...items)
    byId('next-error').hidden = errors.length === 0
  }

  markFilter(filter: string | undefined): void {
    for (const [type, button] of this.buttons) button.ariaPressed = String(type === filter)
  }

  private button(type: string, count: number): HTMLElement {
    const button = element('button', '', this.label('span', type), element('span', 'count', count.toLocaleString('en')))
    button.title = 'List only these tokens'
    button.onclick = () => this.onFilter(button.ariaPressed === 'true' ? undefined : type)
    return button
  }
}
