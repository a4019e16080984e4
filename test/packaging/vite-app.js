// An app from a template of `npm create vite`, made by the commands on a page of the manual.
import fs from 'node:fs'
import { inject, onTestFinished } from 'vitest'
import { tool } from '../support/tools.js'
import { start } from './apps.js'
import { succeed } from './run.js'

/** Runs the commands in a new folder. Only the sources of two packages differ: the locked create-vite, and the tarball. */
export async function createViteApp(parent, commands) {
  const script = commands
    .replace(/npm create vite@latest (\S+) --/, (_, name) => `"$1" "$2" ${name}`)
    .replace('--save-dev re2ts', '--save-dev --prefer-offline --no-audit "$3"')
  fs.mkdirSync(parent)
  await succeed(parent, 'sh', '-ec', script, 'sh', ...tool('create-vite'), inject('packed').tarball)
}

/**
 * Starts the server of an npm script and opens its page, for the rest of the test.
 * `seen` has what the page has logged and thrown since it was last loaded, and whether it listens for Vite's reloads yet.
 */
export async function openApp(browser, folder, script) {
  const server = start(folder, 'npm', 'run', script, '--', '--host', '127.0.0.1', '--port', '0')
  const [url] = await server.until(/http:\/\/127\.0\.0\.1:\d+\//)
  const page = await browser.newPage()
  onTestFinished(() => page.close())

  const seen = {}
  page.on('framenavigated', () => Object.assign(seen, { lines: [], errors: [], isListening: false }))
  page.on('console', (message) => {
    if (message.type() === 'log') seen.lines.push(message.text())
    if (message.text() === '[vite] connected.') seen.isListening = true
  })
  page.on('pageerror', (error) => seen.errors.push(error))
  await page.goto(url)
  return { page, seen }
}
