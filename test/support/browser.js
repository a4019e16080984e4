import { inject } from 'vitest'

/** For `describe.skipIf`. */
export const noBrowser = !inject('browser')

/** A connection to the shared browser. Closing it closes its own pages. */
export async function openBrowser() {
  const { chromium } = await import('playwright-core')
  return chromium.connect(inject('browser'))
}
