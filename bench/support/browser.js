import fs from 'node:fs'
import { findBrowser } from '../sections/reload.js'
import { bundle } from './bundle.js'
import { readInputs } from './load.js'

const script = (contents, globalName) => bundle(contents, { format: 'iife', globalName })

/** Starts Chromium, if there is one, as an engine for races. Each entrant gets a new page. */
export async function openBrowser() {
  const executablePath = findBrowser()
  if (!executablePath) return undefined
  const { chromium } = await import('playwright-core')
  const args = ['--disable-gpu', '--disable-quic', '--disable-background-networking', '--disable-component-update']
  const browser = await chromium.launch({ executablePath, args })
  return {
    title: 'Chromium',
    close: () => browser.close(),
    async start({ label, input, file, inputs }) {
      const page = await browser.newPage()
      await page.addScriptTag({ content: script(`export * from './support/timing.js'`, 'timing') })
      await page.addScriptTag({ content: script(fs.readFileSync(file, 'utf8'), 'exported') })
      await page.evaluate(enterInPage, { label, input, joined: readInputs(inputs).join('\0') })
      return {
        warmUp: () => page.evaluate(() => globalThis.entrant.warmUp()),
        sample: (passes) => page.evaluate((count) => globalThis.entrant.sample(count), passes),
        close: () => page.close(),
      }
    },
  }
}

function enterInPage({ label, input, joined }) {
  const [encoder, decoder] = [new TextEncoder(), new TextDecoder()]
  const form = (text) => (input === 'bytes' ? encoder.encode(text) : decoder.decode(encoder.encode(text)))
  globalThis.entrant = globalThis.timing.enter({ label }, globalThis.exported, joined.split('\0'), form)
}
