// tsc's two formats. They are written out here because TypeScript 7.0 has no formatter to call.
import path from 'node:path'
import { Lines, printable, printableLine } from '@re2ts/core'
import { readText } from '../files.ts'
import { CATEGORIES, ERROR, type Place, type Problem } from '../problem.ts'

const GREY = 90
const YELLOW = 93
const CYAN = 96
const INVERSE = 7
const CATEGORY_COLOURS = [YELLOW, 91, GREY, 94]

const paint = (colour: number, text: string | number): string => `\x1b[${colour}m${text}\x1b[0m`

/** 0-based. */
interface Position {
  readonly line: number
  readonly column: number
}

/** A place with the lines of its file. */
interface Excerpt {
  readonly name: string
  readonly lines: Lines
  readonly start: Position
  readonly end: Position
}

type ExcerptOf = (place: Place) => Excerpt

export function formatProblems(found: readonly Problem[], pretty: boolean): string {
  const problems = found.map(asPlainText)
  const files = new Map<string, Lines>()
  const excerptOf: ExcerptOf = ({ file, start, end }) => {
    if (!files.has(file)) files.set(file, new Lines(readText(file) ?? ''))
    const lines = files.get(file)!
    const name = printable(path.relative('.', file).replaceAll(path.sep, '/'))
    return { name, lines, start: lines.positionOf(start), end: lines.positionOf(end) }
  }
  if (!pretty) return problems.map((problem) => formatPlain(problem, excerptOf)).join('')
  const errors = problems.filter(({ category }) => category === ERROR)
  return problems.map((problem) => formatPretty(problem, excerptOf)).join('') + summarize(errors, excerptOf)
}

/** A message quotes the user's names, and has a line for each of its elaborations. */
function asPlainText(problem: Problem): Problem {
  const message = problem.message.split('\n').map(printable).join('\n')
  return { ...problem, message, related: problem.related.map(asPlainText) }
}

function formatPlain({ place, category, code, message }: Problem, excerptOf: ExcerptOf): string {
  const at = place && excerptOf(place)
  const where = at ? `${at.name}(${at.start.line + 1},${at.start.column + 1}): ` : ''
  return `${where}${CATEGORIES[category]} TS${code}: ${message}\n`
}

function formatPretty({ place, category, code, message, related }: Problem, excerptOf: ExcerptOf): string {
  const colour = CATEGORY_COLOURS[category]!
  const at = place && excerptOf(place)
  const headline = `${paint(colour, CATEGORIES[category]!)}${paint(GREY, ` TS${code}: `)}${message}`
  const notes = related.map((note) => {
    const near = note.place && excerptOf(note.place)
    return `${near ? `\n  ${locationOf(near)}${frameOf(near, '    ', CYAN)}` : ''}\n    ${note.message}`
  })
  const body = at ? `${locationOf(at)} - ${headline}\n${frameOf(at, '', colour)}` : headline
  return `${body}${notes.length > 0 ? `\n${notes.join('')}` : ''}\n\n`
}

function locationOf({ name, start }: Excerpt): string {
  return `${paint(CYAN, name)}:${paint(YELLOW, start.line + 1)}:${paint(YELLOW, start.column + 1)}`
}

/** Of a long range, only the first two lines and the last two are shown. */
function frameOf({ lines, start, end }: Excerpt, margin: string, colour: number): string {
  const isLong = end.line - start.line >= 4
  const width = Math.max(isLong ? 3 : 0, String(end.line + 1).length)
  const gutter = (label: string | number): string => `\n${margin}${paint(INVERSE, String(label).padStart(width))} `
  let frame = ''
  for (let line = start.line; line <= end.line; line++) {
    if (isLong && line === start.line + 2) {
      frame += gutter('...')
      line = end.line - 1
    }
    const text = printableLine(lines.textOf(line).trimEnd()).replaceAll('\t', ' ')
    const from = line === start.line ? start.column : 0
    const marks = '~'.repeat(Math.max(0, Math.min(line === end.line ? end.column : Infinity, text.length) - from))
    frame += `${gutter(line + 1)}${text}${gutter('')}${paint(colour, ' '.repeat(from) + marks)}`
  }
  return frame
}

function summarize(errors: readonly Problem[], excerptOf: ExcerptOf): string {
  const { length } = errors
  if (length === 0) return ''
  const files = new Map<string, { count: number; first: string }>()
  for (const { place } of errors) {
    if (!place) continue
    const { name, start } = excerptOf(place)
    if (!files.has(name)) files.set(name, { count: 0, first: name + paint(GREY, `:${start.line + 1}`) })
    files.get(name)!.count++
  }
  const rows = [...files.values()]
  const found = `\nFound ${length} error${length === 1 ? '' : 's'}`
  if (!rows[0]) return `${found}.\n\n`
  if (rows.length === 1) return `${found} in ${length === 1 ? '' : 'the same file, starting at: '}${rows[0].first}\n\n`
  const table = rows.map(({ count, first }) => `${String(count).padStart(6)}  ${first}\n`).join('')
  return `${found} in ${rows.length} files.\n\nErrors  Files\n${table}`
}
