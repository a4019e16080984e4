import type { Wording } from '@re2ts/core'
import { byId, element } from '../dom.ts'
import { splitAtPlaces } from '../rule-places.ts'
import type { Place } from '../spec-line.ts'
import type { Survey } from '../workers/inspect.worker.ts'

/** The states that are named at each end of a deep stack. */
const STACK_ENDS = 3

/** The pane that says why a place of the input has its token. */
export class ExplanationView {
  private readonly pane = byId('explanation-pane')
  private readonly onRule: (place: Place) => void

  constructor(onRule: (place: Place) => void) {
    this.onRule = onRule
  }

  /** Until the answer comes, the one before it is dimmed. */
  wait(): void {
    this.pane.ariaBusy = 'true'
  }

  show({ line, column }: Place, { outcome, sections }: Wording, note?: string): void {
    byId('explained-place').textContent = `input ${line}:${column}`
    byId('explanation').replaceChildren(
      element('p', 'outcome', outcome),
      element('p', 'note', note ?? ''),
      ...sections.flatMap(({ title, lines }) => [
        element('h3', '', title),
        ...lines.map((text) => element('p', 'line', ...this.withLinks(text))),
      ]),
    )
    this.pane.hidden = false
    this.pane.ariaBusy = 'false'
  }

  hide(): void {
    this.pane.hidden = true
  }

  private withLinks(text: string): (Node | string)[] {
    return splitAtPlaces(text).map((part) => {
      if (typeof part === 'string') return part
      // Unlike a button, a link wraps with the text around it.
      const link = Object.assign(element('a', 'link', `line\u00a0${part.line}`), { href: location.hash || '#' })
      link.onclick = (event) => {
        event.preventDefault()
        this.onRule(part)
      }
      return link
    })
  }
}

/** A lexer that a function steers can end anywhere, so its state is shown only if it gives the same tokens on its own. */
export function showFinalState(survey: Survey | undefined): void {
  const stack = survey?.agrees ? survey.finalStack : []
  const hidden = stack.length - 2 * STACK_ENDS
  const names = hidden > 1 ? stack.toSpliced(STACK_ENDS, hidden, `${hidden.toLocaleString('en')} more`) : stack
  byId('final-state').hidden = stack.length === 0
  byId('final-state').textContent = `Ends in state ${names.join(' › ')}`
}
