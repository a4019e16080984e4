import { byId } from '../dom.ts'

/** Makes the output pane's tabs and its Expand button work. */
export function setUpTabs(onSelect: () => void): void {
  const tabs = [...document.querySelectorAll<HTMLElement>('[role=tab]')]
  const select = (chosen: HTMLElement): void => {
    for (const tab of tabs) {
      tab.setAttribute('aria-selected', String(tab === chosen))
      tab.tabIndex = tab === chosen ? 0 : -1
      byId(tab.getAttribute('aria-controls')!).hidden = tab !== chosen
    }
    onSelect()
  }
  tabs.forEach((tab, index) => {
    tab.onclick = () => select(tab)
    tab.onkeydown = ({ key }) => {
      if (key !== 'ArrowLeft' && key !== 'ArrowRight') return
      const next = tabs.at((index + (key === 'ArrowLeft' ? -1 : 1)) % tabs.length)!
      next.focus()
      select(next)
    }
  })
  select(tabs[0]!)

  byId('expand').onclick = () => setExpanded(!document.body.classList.contains('expanded'))
}

/** Lets the output pane fill the page, or brings the editors back. */
export function setExpanded(isExpanded: boolean): void {
  byId('expand').ariaPressed = String(document.body.classList.toggle('expanded', isExpanded))
}
