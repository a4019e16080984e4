import fs from 'node:fs'
import path from 'node:path'
import { setTimeout as sleep } from 'node:timers/promises'
import { figure, table } from '../report/format.js'
import { CACHE, findOnPath, ROOT, writeFile } from '../support/files.js'
import { median } from '../support/statistics.js'

const FOLDER = path.join(CACHE, 'reload')
const BROWSER_FLAGS = [
  '--disable-gpu',
  '--disable-quic',
  '--disable-background-networking',
  '--disable-component-update',
]
/** Vite's file watcher drops a change that comes too soon after another. */
const PAUSE_MS = 150

const PLAIN_EDIT = 'a plain `.ts` file'
export const findBrowser = () => process.env.CHROMIUM ?? findOnPath('chromium', 'chromium-browser', 'google-chrome')

const PAGE = {
  'index.html': '<!doctype html><output></output><script type="module" src="./main.ts"></script>',
  'main.ts': `import { tokenize } from './c.re.ts'
import { message } from './plain.ts'

const firstToken = (scan) => scan('@'.repeat(1000)).next().value
function show(text) {
  document.querySelector('output').textContent = text
  window.shown = { text, at: Date.now() }
}
show(firstToken(tokenize) + ', ' + message)
import.meta.hot.accept('./c.re.ts', (module) => show(firstToken(module.tokenize)))
import.meta.hot.accept('./plain.ts', (module) => show(module.message))
`,
}

/** Each edit gives a file, its new content, and the text that only the new code can put on the page. */
function createEdits() {
  const example = fs.readFileSync(path.join(ROOT, 'examples/c.re.ts'), 'utf8')
  const version = { plain: 0, action: 0, pattern: 1 }
  const spec = () => {
    const rule = `"@"{2,${version.pattern + 1}} { yield "${version.action} " + yycursor; continue }`
    const content = example.replace('/*!re2c\n', `$&${rule}\n`)
    return { file: 'c.re.ts', content, text: `${version.action} ${version.pattern + 1}` }
  }
  const plain = () => {
    const text = `plain ${version.plain}`
    return { file: 'plain.ts', content: `export const message: string = '${text}'\n`, text }
  }
  const edit = (part, render) => () => {
    version[part]++
    return render()
  }
  return {
    initial: [spec(), plain()],
    edits: {
      [PLAIN_EDIT]: edit('plain', plain),
      'an action of the C scanner': edit('action', spec),
      'a pattern of the C scanner': edit('pattern', spec),
    },
  }
}

async function timeSave(page, { file, content, text }) {
  await sleep(PAUSE_MS)
  const start = Date.now()
  writeFile(path.join(FOLDER, file), content)
  await page.waitForFunction((expected) => window.shown?.text === expected, text, { polling: 100 })
  return (await page.evaluate(() => window.shown.at)) - start
}

async function timeEdits(page, edits, rounds) {
  const samples = Object.fromEntries(Object.keys(edits).map((name) => [name, []]))
  for (let round = 0; round < rounds; round++) {
    for (const [name, edit] of Object.entries(edits)) samples[name].push(await timeSave(page, edit()))
  }
  return Object.fromEntries(Object.entries(samples).map(([name, ms]) => [name, { first: ms[0], median: median(ms) }]))
}

/** Milliseconds by kind of edit, and the versions of Vite and the browser. */
export const reload = {
  async run({ rounds }) {
    const executablePath = findBrowser()
    if (!executablePath) return undefined
    const [vite, { default: re2ts }, { chromium }] = await Promise.all(
      ['vite', 're2ts/vite', 'playwright-core'].map((name) => import(name)),
    )
    const { initial, edits } = createEdits()
    for (const [file, content] of Object.entries(PAGE)) writeFile(path.join(FOLDER, file), content)
    for (const { file, content } of initial) writeFile(path.join(FOLDER, file), content)

    const settings = { root: FOLDER, configFile: false, logLevel: 'warn', server: { host: '127.0.0.1', port: 0 } }
    const server = await vite.createServer({ ...settings, plugins: [re2ts()] })
    let browser
    try {
      await server.listen()
      browser = await chromium.launch({ executablePath, args: BROWSER_FLAGS })
      const page = await browser.newPage()
      const connected = page.waitForEvent('console', (message) => message.text().includes('[vite] connected'))
      await Promise.all([connected, page.goto(server.resolvedUrls.local[0])])
      await page.waitForFunction(() => window.shown)
      return {
        versions: `Vite ${vite.version}, Chromium ${browser.version()}`,
        ms: await timeEdits(page, edits, rounds),
      }
    } finally {
      await browser?.close()
      await server.close()
    }
  },

  print({ ms }) {
    const rows = Object.entries(ms).map(([name, each]) => [name, figure(each.first), figure(each.median)])
    return table(['edit', 'first save, ms', 'median, ms'], rows)
  },
}
