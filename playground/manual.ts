// Serves the docs beside the playground, under manual/, so that its links work wherever the site is put.
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import { Marked } from 'marked'
import type { Plugin } from 'vite'

const ROOT = fileURLToPath(new URL('..', import.meta.url))
const TYPES: Readonly<Record<string, string>> = { '.html': 'text/html', '.png': 'image/png', '.svg': 'image/svg+xml' }
const TUTORIAL = 'docs/tutorial.md'
/** A link to one of these shows its text. A link to any other example opens it in the playground. */
const NOT_IN_PLAYGROUND = ['large-file.re.ts']
const STYLE = `
  body { max-width: 60rem; margin: auto; padding: 16px; font: 16px/1.5 system-ui, sans-serif }
  nav { display: flex; flex-wrap: wrap; gap: 2px 14px; padding-bottom: 12px; border-bottom: 1px solid #8884; font-size: 14px }
  @media (width < 600px) { nav { flex-wrap: nowrap; overflow-x: auto; white-space: nowrap } }
  code { font: 0.875em/1.5 ui-monospace, Menlo, Consolas, monospace }
  pre { padding: 12px; overflow-x: auto; background: #8882 }
  table { display: block; overflow-x: auto; border-collapse: collapse }
  th, td { padding: 4px 10px; border: 1px solid #8884; vertical-align: top }
  img { max-width: 100% }`

const published = (name: string): string => name.replace(/\.md$/, '.html').replace(/\.ts$/, '.ts.html')
const anchorOf = (title: string): string =>
  title
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-')

interface Site {
  /** The files of the repository that the manual has. */
  readonly names: readonly string[]
  /** The pages of its menu, each with its title. */
  readonly menu: readonly (readonly [name: string, title: string])[]
}

const escape = (text: string): string => text.replace(/[&<>"]/g, (character) => `&#${character.charCodeAt(0)};`)
const linkTo = (href: string, label: string): string => `<a href="${escape(href)}">${label}</a>`
const upFrom = (name: string): string => '../'.repeat(name.split('/').length - 1)

/** Where a link of a page leads in the site, if anywhere. */
function addressOf(href: string, from: string, { names }: Site): string | undefined {
  if (/^(?:#|https:)/.test(href)) return href
  const [file, fragment = ''] = href.split(/(?=#)/) as [string, string?]
  const target = path.posix.join(path.posix.dirname(from), file)
  const example = /^examples\/([^/]+\.re\.ts)$/.exec(target)?.[1]
  if (example && names.includes(target) && !NOT_IN_PLAYGROUND.includes(example)) return `${upFrom(from)}../#${example}`
  const name = [target, path.posix.join(target, 'README.md')].find((each) => names.includes(each))
  return name && path.posix.relative(path.posix.dirname(from), published(name)) + fragment
}

function renderMarkdown(name: string, markdown: string, site: Site): string {
  const marked = new Marked({
    renderer: {
      heading({ depth, text, tokens }) {
        return `<h${depth} id="${anchorOf(text)}">${this.parser.parseInline(tokens)}</h${depth}>`
      },
      link({ href, tokens }) {
        const [address, label] = [addressOf(href, name, site), this.parser.parseInline(tokens)]
        return address ? linkTo(address, label) : label
      },
    },
  })
  return marked.parse(markdown, { async: false })
}

function render(name: string, text: string, site: Site): string {
  const body = name.endsWith('.md')
    ? renderMarkdown(name, text, site)
    : `<h1>${name}</h1><pre><code>${escape(text)}</code></pre>`
  const links = site.menu.map(([page, title]) => linkTo(upFrom(name) + published(page), escape(title)))
  const metas = '<meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">'
  const head = `<meta charset="utf-8">${metas}<title>re2ts: ${name}</title><style>${STYLE}</style>`
  return `<!doctype html><html lang="en">${head}<nav aria-label="Manual">${links.join('')}</nav>${body}`
}

/** Each file by its path in the site. */
export function manualFiles(root = ROOT): Map<string, string | Uint8Array> {
  const read = (name: string): Buffer => fs.readFileSync(path.join(root, name))
  const filesIn = (folder: string): string[] =>
    fs
      .readdirSync(path.join(root, folder))
      .filter((name) => /\.(?:md|ts|png|svg)$/.test(name))
      .map((name) => `${folder}/${name}`)
  const names = ['README.md', ...['docs', 'examples', 'examples/editors'].flatMap(filesIn)]

  // The tutorial comes first, then the pages in the order of the README's table, then any others.
  const readme = read('README.md').toString()
  const listed = Array.from(readme.matchAll(/^\| \[.*?\]\((.*?)\)/gm), ([, name]) => name!)
  const pages = [...new Set([TUTORIAL, 'README.md', ...listed, ...names])].filter(
    (name) => name.endsWith('.md') && names.includes(name),
  )
  const titleOf = (name: string): string => /^# (.*)/m.exec(read(name).toString())?.[1]?.replaceAll('`', '') ?? name
  const site: Site = { names, menu: pages.map((name) => [name, titleOf(name)]) }
  return new Map(
    names.map((name) => [
      `manual/${published(name)}`,
      /\.(?:md|ts)$/.test(name) ? render(name, read(name).toString(), site) : read(name),
    ]),
  )
}

export function manual(): Plugin {
  return {
    name: 'manual',
    configureServer({ middlewares }) {
      middlewares.use('/manual', ({ url = '' }, response, next) => {
        const content = manualFiles().get(`manual${url}`)
        if (content === undefined) return next()
        response.setHeader('Content-Type', TYPES[path.extname(url)]!).end(content)
      })
    },
    generateBundle() {
      for (const [fileName, source] of manualFiles()) this.emitFile({ type: 'asset', fileName, source })
    },
  }
}
