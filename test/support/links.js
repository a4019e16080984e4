// Finds the links of a Markdown page that lead nowhere. Links to the web are not followed.
import fs from 'node:fs'
import path from 'node:path'

const FENCED_BLOCK = /^ *```[^]*?^ *```/gm
const CODE_SPAN = /(`+)(?!`).*?(?<!`)\1(?!`)/g
/** A link or an image, the definition of a reference, and an attribute in HTML. */
const LINK = /\]\(([^)\s]*)|^\[[^\]]+\]: +(\S+)|\b(?:href|src)="([^"]*)"/gm

const withoutBlocks = (file) => fs.readFileSync(file, 'utf8').replace(FENCED_BLOCK, '')

/** The anchors that GitHub and npm give to a page's headings. */
function anchorsOf(file) {
  return [...withoutBlocks(file).matchAll(/^#+ (.*)/gm)].map(([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  )
}

/** Where the page's links lead, as they are written, but for those to the web. */
export function localLinks(root, page) {
  const prose = withoutBlocks(path.join(root, page)).replace(CODE_SPAN, '')
  return [...prose.matchAll(LINK)]
    .map(([, inline, reference, attribute]) => inline ?? reference ?? attribute)
    .filter((link) => !/^https?:/.test(link))
}

/** The page's links that name no file inside `root`, or no heading of their page. */
export function deadLinks(root, page) {
  return localLinks(root, page).filter((link) => {
    const [name, anchor] = link.split('#')
    const target = name === '' ? page : path.join(path.dirname(page), name)
    const file = path.join(root, target)
    if (name.startsWith('/') || target.startsWith('..') || !fs.existsSync(file)) return true
    return anchor !== undefined && !(file.endsWith('.md') && anchorsOf(file).includes(anchor))
  })
}
