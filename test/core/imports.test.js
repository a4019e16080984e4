import fs from 'node:fs'
import path from 'node:path'
import { components, isCycle } from '#core/automata/graph.ts'
import { describe, expect, test } from 'vitest'
import { ROOT } from '../support/root.js'

const under = (parent, folders) => [...folders.split(' ').map((name) => `${parent}/${name}`), parent]

/** A file imports only from its own folder and those before it. A folder that is not listed counts as its parent. */
const ORDERS = {
  core: [
    ...under('base', 'support source unicode diagnostics config output'),
    'automata',
    'host',
    ...under('re2c', 'syntax files expressions'),
    'constants',
    ...under('blocks', 'resolve host-code automaton analyses plan lower structure emit'),
    ...under('lexers', 'find rules patterns automaton tables verify emit explain'),
    '.',
  ],
  runtime: [
    'text',
    'scan',
    'actions',
    'engine',
    'scanner',
    'protocol',
    'lexer',
    'small',
    'editable',
    'cursor',
    'adapters',
    'stream',
    '.',
  ],
  unplugin: ['common', 'messages', 'esbuild', 'rollup', 'vite', 'webpack', 'node', 'bun', 'jest', '.'],
}

/** The source files of a package, each with its text and the files that it imports. */
function sourcesOf(name) {
  const root = path.join(ROOT, 'packages', name, 'src')
  const files = fs.readdirSync(root, { recursive: true }).filter((file) => file.endsWith('.ts'))
  return files.map((native) => {
    const file = native.replaceAll(path.sep, '/')
    const text = fs.readFileSync(path.join(root, file), 'utf8')
    const imports = Array.from(text.matchAll(/(?:from |import ?\(?)'(\.[^']*\.ts)'/g), ([, specifier]) =>
      path.posix.join(path.posix.dirname(file), specifier),
    )
    return { file, text, imports }
  })
}

const importsWhere = (sources, isWrong) =>
  sources.flatMap(({ file, imports }) => imports.filter((to) => isWrong(file, to)).map((to) => `${file} → ${to}`))

describe.each(Object.entries(ORDERS))('%s', (name, order) => {
  const sources = sourcesOf(name)

  test('imports between folders point one way, those of types too', () => {
    const rank = (file) =>
      order.findIndex((folder) => (folder === '.' ? !file.includes('/') : file.startsWith(`${folder}/`)))
    expect(sources.map(({ file }) => file).filter((file) => rank(file) < 0)).toEqual([])
    expect(importsWhere(sources, (from, to) => rank(to) > rank(from))).toEqual([])
  })

  test('no files import one another in a circle', () => {
    const files = sources.map(({ file }) => file)
    const graph = sources.map(({ imports }) => imports.map((file) => files.indexOf(file)))
    expect(graph.flat().length).toBeGreaterThan(files.length)
    expect(graph.flat()).not.toContain(-1)

    const circles = components(graph).filter((component) => isCycle(graph, component))
    expect(circles.map((circle) => circle.map((index) => files[index]))).toEqual([])
  })
})

test('the compilers of blocks and of lexers never import each other', () => {
  const wingOf = (file) => /^(?:blocks|lexers)(?=\/)/.exec(file)?.[0]
  const crosses = (from, to) => wingOf(from) && wingOf(to) && wingOf(from) !== wingOf(to)
  expect(importsWhere(sourcesOf('core'), crosses)).toEqual([])
})

test('no two files of the core export the same name', () => {
  const names = sourcesOf('core').flatMap(({ text }) => [
    ...new Set(text.match(/(?<=^export (?:type|interface|(?:abstract )?class|function|const) )\w+/gm)),
  ])
  expect(names.filter((name, index) => names.indexOf(name) < index)).toEqual([])
})
