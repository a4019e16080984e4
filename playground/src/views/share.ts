import { byId } from '../dom.ts'
import type { Texts } from '../model.ts'
import { writeLink } from '../links.ts'
import { messageOf } from '../text.ts'

/** Makes the Share button show a link to what is in the editors. The page's own address stays as it is. */
export function setUpSharing(texts: () => Texts): void {
  const [field, note] = [byId<HTMLInputElement>('link'), byId('share-note')]
  byId('share').onclick = async () => {
    try {
      field.value = new URL(await writeLink(texts()), location.href).href
      note.textContent = 'The link holds the spec and its input. Nothing is uploaded.'
    } catch (error) {
      field.value = ''
      note.textContent = messageOf(error)
    }
    field.hidden = byId('copy').hidden = field.value === ''
    byId<HTMLDialogElement>('share-dialog').showModal()
    field.select()
    field.scrollLeft = 0
  }
  byId('copy').onclick = async () => {
    try {
      await navigator.clipboard.writeText(field.value)
      note.textContent = 'Copied.'
    } catch {
      // The clipboard needs HTTPS, and the browser's permission.
      field.select()
      note.textContent = 'The browser did not let the page copy. The link is selected, so copy it with the keyboard.'
    }
  }
}
