// The check for dead links, which the tests of the manual and of the packed package rely on.
import path from 'node:path'
import { expect, test } from 'vitest'
import { deadLinks } from '../support/links.js'
import { scratch } from '../support/scratch.js'

function deadIn(text) {
  const folder = scratch({
    'outside.md': '',
    'root/docs/page.md': `# Top\n\n${text}\n`,
    'root/other.md': '## Part 2: `a-b`\n\n```sh\n# comment\n```\n',
    'root/code.ts': '',
  })
  return deadLinks(path.join(folder, 'root'), 'docs/page.md')
}

test.each([
  '[a](#top) [b](../other.md#part-2-a-b) [c](../code.ts) [d](../docs) [e](https://example.invalid/gone)',
  '`[a](gone.md)` and ``re`[a](gone.md)` ``',
  '```md\n[a](gone.md)\n```',
])('nothing is dead in %j', (text) => {
  expect(deadIn(text)).toEqual([])
})

test.each([
  ['[`a`](gone.md)', 'gone.md'],
  ['``re`a` `` [a](gone.md) `b`', 'gone.md'],
  ['![a](gone.png "title")', 'gone.png'],
  ['[a]: gone.md', 'gone.md'],
  ['<img src="gone.svg">', 'gone.svg'],
  ['[a](#bottom)', '#bottom'],
  ['[a](../other.md#top)', '../other.md#top'],
  ['[a](../other.md#comment)', '../other.md#comment'],
  ['[a](../../outside.md)', '../../outside.md'],
  ['[a](/page.md)', '/page.md'],
])('%j is dead', (text, link) => {
  expect(deadIn(text)).toEqual([link])
})
