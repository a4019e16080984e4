import { byId, element } from '../dom.ts'
import type { Drawing, Picture } from '../workers/draw.worker.ts'

const STEP = 1.3
const GROUPS = { state: 'States and blocks', rule: 'Rules', piece: 'Pieces, which try one rule or find its groups' }

/** Shows a drawing as an image, in which nothing can run, with zoom and drag. */
export class AutomatonView {
  private readonly canvas = byId('canvas')
  private readonly image = byId<HTMLImageElement>('drawing')
  private readonly link = byId<HTMLAnchorElement>('save-dot')
  private readonly menu = byId<HTMLSelectElement>('part')
  /** The id of the part that the user has chosen. */
  part: string | undefined

  constructor(onPick: () => void) {
    this.menu.onchange = () => {
      this.part = this.menu.value
      this.fit()
      onPick()
    }
    byId('zoom-in').onclick = () => this.zoom(STEP)
    byId('zoom-out').onclick = () => this.zoom(1 / STEP)
    byId('zoom-fit').onclick = () => this.fit()
    this.canvas.addEventListener('wheel', (event) => this.pinch(event), { passive: false })
    this.canvas.onpointermove = ({ pointerType, buttons, movementX, movementY, target }) => {
      if (pointerType === 'mouse' && buttons === 1 && target === this.image)
        this.canvas.scrollBy(-movementX, -movementY)
    }
  }

  get isVisible(): boolean {
    return !byId('automaton').hidden
  }

  show(drawing: Drawing): void {
    URL.revokeObjectURL(this.image.src)
    URL.revokeObjectURL(this.link.href)
    this.image.hidden = this.link.hidden = !('svg' in drawing)
    byId('no-drawing').textContent = 'reason' in drawing ? drawing.reason : ''
    if (!('svg' in drawing)) return
    this.link.href = URL.createObjectURL(new Blob([drawing.dot]))
    this.image.src = URL.createObjectURL(new Blob([drawing.svg], { type: 'image/svg+xml' }))
    this.listParts(drawing)
  }

  /** For another example. */
  forget(): void {
    this.part = undefined
    this.fit()
    this.show({ reason: 'Drawing…' })
  }

  private listParts({ parts, part, note }: Picture): void {
    const optionsOf = (wanted: string): HTMLOptionElement[] =>
      parts.filter(({ kind }) => kind === wanted).map(({ id, title }) => new Option(title, id))
    const groups = Object.entries(GROUPS).map(([kind, label]) =>
      Object.assign(element('optgroup', '', ...optionsOf(kind)), { label }),
    )
    this.menu.replaceChildren(...optionsOf('whole'), ...groups.filter((group) => group.hasChildNodes()))
    this.menu.value = part
    byId('part-note').textContent = note
  }

  private fit(): void {
    this.image.classList.remove('zoomed')
    this.image.style.width = ''
  }

  /** Browsers report a pinch as a wheel event with the control key. */
  private pinch(event: WheelEvent): void {
    if (!event.ctrlKey) return
    event.preventDefault()
    this.zoom(Math.min(STEP, Math.max(1 / STEP, Math.exp(-event.deltaY / 100))))
  }

  /** Keeps the middle of the view where it is. */
  private zoom(factor: number): void {
    const { canvas, image } = this
    const x = (canvas.scrollLeft + canvas.clientWidth / 2) / canvas.scrollWidth
    const y = (canvas.scrollTop + canvas.clientHeight / 2) / canvas.scrollHeight
    image.style.width = `${Math.min(Math.max(image.clientWidth * factor, 100), image.naturalWidth * 3)}px`
    image.classList.add('zoomed')
    canvas.scrollTo(x * canvas.scrollWidth - canvas.clientWidth / 2, y * canvas.scrollHeight - canvas.clientHeight / 2)
  }
}
