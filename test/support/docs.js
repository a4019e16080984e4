import fs from 'node:fs'
import path from 'node:path'
import { ROOT } from './root.js'

export const readPage = (page) => fs.readFileSync(path.join(ROOT, page), 'utf8')

/** The fenced blocks of a page. `file=` in a block's info string names it. */
export function blocksOf(page) {
  return [...readPage(page).matchAll(/^( *)```(\w*)(.*)\n([^]*?)^\1```/gm)].map(([, , language, info, text]) => ({
    language,
    file: /file=(\S+)/.exec(info)?.[1],
    isOutput: info.trim() === 'output',
    text,
  }))
}

/** The named blocks among these as `{ name: text }`. Of several with one name, the last counts. */
export const filesIn = (blocks) =>
  Object.fromEntries(blocks.filter(({ file }) => file).map(({ file, text }) => [file, text]))

/** The named blocks of a page as `{ name: text }`, so that a test runs what a reader would paste. */
export function filesOf(page, ...names) {
  const blocks = blocksOf(page)
  return Object.fromEntries(
    names.map((name) => {
      const block = blocks.find(({ file }) => file === name)
      if (!block) throw new Error(`${page} has no ${name}`)
      return [name, block.text]
    }),
  )
}
