import { byId } from '../dom.ts'
import type { Drawing } from '../workers/draw.worker.ts'

const STEP = 1.3

/** Shows a drawing as an image, in which nothing can run, with zoom and drag. */
export class AutomatonView {
  private readonly canvas = byId('canvas')
  private readonly image = byId<HTMLImageElement>('drawing')
  private readonly link = byId<HTMLAnchorElement>('save-dot')

  constructor() {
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
    this.link.hidden = drawing.dot === undefined
    if (drawing.dot !== undefined) this.link.href = URL.createObjectURL(new Blob([drawing.dot]))
    this.image.hidden = !('svg' in drawing)
    if ('svg' in drawing) this.image.src = URL.createObjectURL(new Blob([drawing.svg], { type: 'image/svg+xml' }))
    byId('no-drawing').textContent = 'reason' in drawing ? drawing.reason : ''
  }

  fit(): void {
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
