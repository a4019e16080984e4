// Specs with one fault each that only the host can find, all below a block or inside one.
import { expect } from 'vitest'
import { scratch } from '../support/scratch.js'
import { spec } from './hosts.js'

const WORD = String.raw`[\p{L}]+ { return 'word' }`
const below = (text) => ({ source: `${spec(WORD)}${text}\n`, line: 8 + text.split('\n').length })

export const FAULTS = {
  'a typo below a block': below(`export const é = '😀', later = = 1`),
  'a typo in an action': { source: spec(`${WORD}\n    "+" { return 1 + }`), line: 5 },
  'a typo in an included action': {
    source: spec(`${WORD}\n    !include "rules/more.re";`),
    files: { 'rules/more.re': `// More.\n\t"+" { return 1 + }\n` },
    file: 'rules/more.re',
    line: 2,
  },
  'a name that is declared twice': below(`let twice = 1\nlet twice = 2`),
  'a missing import': below(`export * from './nope.js'`),
  'a missing package': below(`import 'no-such-package'`),
  'a missing export': {
    ...below(`import { nope } from './other.js'; console.log(nope)`),
    files: { 'other.js': 'export {}' },
  },
  'a warning': below(`export const risky = (name) => eval(name) === NaN || import(name)`),
}

/** A folder with such a spec, and the place of its fault. */
export function projectWith(fault, ending, more = {}) {
  const entry = `a.re.${ending}`
  const { source, files, file = entry, line } = FAULTS[fault]
  const all = { [entry]: ending === 'ts' ? source : source.replace(/: (?:string|unknown)/g, ''), ...files }
  const place = { file: file.split('/').at(-1), line, text: all[file].split('\n')[line - 1].trim() }
  return { root: scratch({ ...all, ...more }), entry, place }
}

/** The text names the place and shows its line, and has no place or line that is further on than a short spec goes. */
export function expectPlace(printed, { file, line, text }) {
  const named = Array.from(
    printed.matchAll(/([\w.]+\.re(?:\.\w+)?)(?::| \(| )(\d+)\b/g),
    ([, name, at]) => `${name}:${at}`,
  )
  expect(named, printed).toContain(`${file}:${line}`)
  // A second declaration also points at the first.
  const near = [line, line - 1].map((at) => `${file}:${at}`)
  expect(
    named.filter((each) => !near.includes(each)),
    printed,
  ).toEqual([])
  const rows = Array.from(printed.matchAll(/^[\s│>]*(\d+) ?[|│:](?: +|$)(.*)/gm), ([, at, shown]) => [
    Number(at),
    shown.trim(),
  ])
  // Of a warning, Vite 7 prints only the message.
  if (rows.length > 0 || !/Use of eval/.test(printed)) expect(rows, printed).toContainEqual([line, text])
  expect(
    rows.filter(([at]) => at > line + 2),
    printed,
  ).toEqual([])
}
