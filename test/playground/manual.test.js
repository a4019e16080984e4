import fs from 'node:fs'
import path from 'node:path'
import { expect, test } from 'vitest'
import { manualFiles } from '../../playground/manual.ts'
import { scratch } from '../support/scratch.js'

const linksIn = (html) => Array.from(html.matchAll(/<a href="(.*?)">/g), ([, href]) => href)

test('the menu has every page: the tutorial, then those of the README’s table, then the rest', () => {
  const root = scratch()
  fs.mkdirSync(path.join(root, 'docs'))
  fs.mkdirSync(path.join(root, 'examples/editors'), { recursive: true })
  fs.writeFileSync(path.join(root, 'README.md'), '# Home\n\n| page |\n| --- |\n| [Z](docs/z.md) |\n')
  for (const name of ['new', 'tutorial', 'z']) fs.writeFileSync(path.join(root, `docs/${name}.md`), `# ${name}`)
  expect(linksIn(manualFiles(root).get('manual/docs/new.html'))).toEqual(
    ['docs/tutorial', 'README', 'docs/z', 'docs/new'].map((name) => `../${name}.html`),
  )
})

test('each link leads to a file of the manual, or to the playground', () => {
  const files = manualFiles()
  const targets = [...files]
    .filter(([name]) => name.endsWith('.html'))
    .flatMap(([name, html]) => linksIn(html).map((href) => new URL(href, `file:///${name}`)))
    .filter(({ protocol }) => protocol === 'file:')
  const [examples, pages] = [true, false].map((isRoot) =>
    targets.filter(({ pathname }) => (pathname === '/') === isRoot),
  )
  expect(pages.map(({ pathname }) => pathname.slice(1)).filter((name) => !files.has(name))).toEqual([])
  expect(pages.map(({ pathname }) => pathname)).toContain('/manual/examples/editors/monaco.ts.html')
  expect(examples.map(({ hash }) => hash)).toContain('#python.re.ts')
})
