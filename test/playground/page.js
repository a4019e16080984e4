import path from 'node:path'
import { build, createServer, preview } from 'vite'
import { expect, onTestFinished } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'

const config = { root: path.join(ROOT, 'playground'), logLevel: 'error' }
const address = { host: '127.0.0.1', port: 0 }

/** Each starts from nothing, and gives a server with `resolvedUrls` and `close`. */
export const SERVERS = {
  'dev server': async () => {
    const server = await createServer({ ...config, cacheDir: scratch(), server: { ...address, watch: null } })
    return server.listen()
  },
  'production build': async () => {
    const built = { ...config, build: { outDir: scratch(), emptyOutDir: true } }
    await build(built)
    // The site has to work from a folder that the build did not know.
    return preview({ ...built, base: '/some/folder/', preview: address })
  },
}

/** Opens the playground with nothing in its storage but `drafts`. The test fails if the page throws. */
export async function openPlayground(browser, server, { hash = '', drafts = {}, ...options } = {}) {
  const [url] = server.resolvedUrls.local
  const items = Object.entries(drafts).map(([name, value]) => ({ name, value }))
  const storageState = { cookies: [], origins: [{ origin: new URL(url).origin, localStorage: items }] }
  const context = await browser.newContext({ storageState, ...options })
  const errors = []
  context.on('weberror', (error) => errors.push(error.error().message))
  onTestFinished(async () => {
    await context.close()
    expect(errors).toEqual([])
  })
  return openTab(context, url, hash)
}

async function openTab(context, url, hash) {
  const page = await context.newPage()
  page.setDefaultTimeout(90_000)
  let loads = 0
  page.on('load', () => loads++)

  const settled = () => page.locator('#status:not([data-state=busy])').textContent()
  const replace = async (editor, text) => {
    await page.focus(`${editor} .cm-content`)
    await page.keyboard.press('ControlOrMeta+a')
    await page.keyboard.insertText(text)
  }
  await page.goto(url + hash)
  await settled()

  return {
    page,
    /** Waits for the results, and gives the status line. */
    settled,
    replace,
    loads: () => loads,
    /** Another tab of the same browser, which shares the local storage. */
    newTab: (fragment = '') => openTab(context, url, fragment),
    async reload() {
      await page.reload()
      return settled()
    },
    /** Replaces an editor's text as the clipboard does, with its line ends as they are. */
    async paste(editor, text) {
      await page.focus(`${editor} .cm-content`)
      await page.keyboard.press('ControlOrMeta+a')
      await page.$eval(
        `${editor} .cm-content`,
        (content, pasted) => {
          const clipboardData = new DataTransfer()
          clipboardData.setData('text/plain', pasted)
          content.dispatchEvent(new ClipboardEvent('paste', { clipboardData, bubbles: true, cancelable: true }))
        },
        text,
      )
      return settled()
    },
    async edit({ spec, input }) {
      if (input !== undefined) await replace('#input', input)
      if (spec !== undefined) await replace('#spec', spec)
      return settled()
    },
    texts: (selector) => page.locator(selector).allTextContents(),
    /** What a short spec and its input are. */
    async editors() {
      const read = async (editor) => (await page.locator(`${editor} .cm-line`).allTextContents()).join('\n')
      return { source: await read('#spec'), input: await read('#input') }
    },
    /** The local storage, but for the name of the example that was last in use. */
    stored: () =>
      page.evaluate(() => Object.fromEntries(Object.entries(localStorage).filter(([key]) => !key.endsWith(':last')))),
    tokens: () =>
      page.$$eval('#token-rows tr', (rows) =>
        rows.map((row) => `${row.querySelector('.type').textContent} ${row.querySelector('.text').textContent}`),
      ),
    /** The labels in the drawing, or none while there is no drawing. */
    labels: () =>
      page.$eval('#drawing', async (image) => {
        if (image.hidden || image.naturalWidth === 0) return []
        // The address goes stale when a new drawing arrives.
        const svg = await fetch(image.src).then(
          (response) => response.text(),
          () => '',
        )
        const labels = new DOMParser().parseFromString(svg, 'image/svg+xml').querySelectorAll('text')
        return Array.from(labels, (label) => label.textContent)
      }),
  }
}
