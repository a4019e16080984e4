import { byId } from '../dom.ts'

/** Lets the pointer and the arrow keys move the line between the two columns. */
export function setUpDivider(): void {
  const divider = byId('divider')
  const moveTo = (percent: number): void => {
    divider.ariaValueNow = String(Math.round(Math.min(75, Math.max(25, percent))))
    document.body.style.setProperty('--split', `${divider.ariaValueNow}%`)
  }
  divider.onpointerdown = (event) => {
    event.preventDefault()
    divider.setPointerCapture(event.pointerId)
  }
  divider.onpointermove = ({ pointerId, clientX }) => {
    if (divider.hasPointerCapture(pointerId)) moveTo((clientX / innerWidth) * 100)
  }
  divider.onkeydown = ({ key }) => {
    if (key === 'ArrowLeft' || key === 'ArrowRight')
      moveTo(Number(divider.ariaValueNow) + (key === 'ArrowLeft' ? -5 : 5))
  }
}
