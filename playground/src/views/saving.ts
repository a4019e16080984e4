import { byId, element } from '../dom.ts'
import type { Draft, Drafts, KeptText } from '../drafts.ts'

function describe({ cause, source, input }: KeptText): string {
  const what = [source !== undefined && 'spec', input !== undefined && 'input'].filter(Boolean).join(' and ')
  if (cause === 'reset') return `Reset has put your ${what} aside.`
  if (cause === 'swap') return `The ${what} that you switched from ${what.includes(' ') ? 'are' : 'is'} kept.`
  return `Two tabs have edited this ${what}, and both texts are kept.`
}

/** The notices of texts that are kept, and of edits that could not be saved. */
export class SavingView {
  private readonly drafts: Drafts
  private readonly onRestore: () => void
  private draft: Draft | undefined
  private listed: string | undefined

  constructor(drafts: Drafts, onRestore: () => void) {
    this.drafts = drafts
    this.onRestore = onRestore
    // Each edit is saved at once. These are further tries, since another tab may have made room.
    const retry = (): void => {
      drafts.save()
      this.refresh()
    }
    addEventListener('storage', retry)
    addEventListener('pagehide', retry)
    addEventListener('beforeunload', (event) => {
      retry()
      if (drafts.unsaved.length > 0) event.preventDefault()
    })
  }

  show(draft: Draft): void {
    if (draft !== this.draft) this.listed = undefined
    this.draft = draft
    this.refresh()
  }

  private refresh(): void {
    const { draft, drafts } = this
    if (!draft) return
    const titles = drafts.unsaved.map(({ example }) => `“${example.title}”`).join(' and ')
    const warning =
      titles &&
      `Your edits to ${titles} are not saved, because the browser’s storage is full or switched off. ` +
        'Copy them before you close this tab, or make room by shortening an input or discarding a kept text.'
    // A screen reader would read an alert again at each key.
    if (byId('unsaved').textContent !== warning) byId('unsaved').textContent = warning

    const { kept } = draft
    const keys = kept.map(({ key }) => key).join()
    if (keys !== this.listed) byId('kept').replaceChildren(...kept.map((each) => this.notice(draft, each)))
    this.listed = keys
  }

  private notice(draft: Draft, kept: KeptText): HTMLElement {
    const button = (className: string, label: string, action: () => void): HTMLElement => {
      const onclick = (): void => {
        action()
        this.drafts.save()
        this.refresh()
        // The button that had the focus is gone.
        ;(byId('kept').querySelector('button') ?? byId('example')).focus()
      }
      return Object.assign(element('button', className, label), { onclick })
    }
    const time = new Date(kept.time).toLocaleString(undefined, { dateStyle: 'medium', timeStyle: 'short' })
    return element(
      'li',
      'notice',
      element('span', '', element('span', 'what', describe(kept)), ' ', element('span', 'note', time)),
      button('restore', kept.cause === 'reset' ? 'Undo' : 'Switch', () => {
        draft.restore(kept)
        this.onRestore()
      }),
      button('discard', 'Discard', () => draft.discard(kept)),
    )
  }
}
