// Puts the spec's own places and frames into a message that a host has made about generated code.
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { codeFrame, locate, printable, type Span } from '@re2ts/core'
import { withSlashes } from '../common/names.ts'
import { lastGenerated } from '../common/specs.ts'
import { findFrames, type Frame } from './frames.ts'
import { Places } from './places.ts'

/** A line from 1 and a column from 0. */
export interface Position {
  readonly line: number
  readonly column: number
}

/** A place that a message has shown wrongly. */
export interface Move {
  readonly line: number
  readonly to: Span
}

export function placesOf(file: string | undefined): Places | undefined {
  const name = [file, file && path.normalize(file), file && withSlashes(file)].find((each) => lastGenerated.has(each!))
  return name === undefined ? undefined : new Places(name, lastGenerated.get(name)!)
}

/** The places of the specs that a text names, in whole or from the working folder or another root. */
export function placesNamedIn(text: string, root = '.'): Places[] {
  const plain = withSlashes(stripVTControlCharacters(text))
  const isNamed = (file: string): boolean =>
    plain.includes(path.basename(file)) &&
    [file, path.relative('.', file), path.relative(root, file)].some((name) => plain.includes(withSlashes(name)))
  return [...lastGenerated.keys()].filter(isNamed).map((file) => placesOf(file)!)
}

/** `file:line:column`, and the frame under it. */
export function describePlace(span: Span): string {
  const { line, column } = locate(span.file, span.start)
  return `${printable(span.file.name)}:${line}:${column}\n${codeFrame(span)}`
}

interface Rewriting {
  /** Where the host says that the first mark is. */
  readonly position?: Position | undefined
  /** Whether the host shows the place apart from this text. */
  readonly isPlaced?: boolean
}

/** Replaces the frames of generated code in a text. A text that has none stays as it is. */
export function rewriteFrames(
  text: string,
  places: Places,
  { position, isPlaced }: Rewriting = {},
): { text: string; moves: Move[] } {
  const lines = stripVTControlCharacters(text).split('\n')
  const moves: Move[] = []
  for (const frame of findFrames(lines)
    .filter((each) => mayBeOf(each, places))
    .reverse()) {
    const { marks, notes, first, end } = frame
    const origins = marks.map((mark) =>
      places.of(mark, marks.length === 1 && mark.line === position?.line ? position.column : undefined),
    )
    if (!origins.every((origin) => origin !== undefined)) continue
    const drawn = origins.map((origin, i) => {
      const picture = isPlaced && marks.length === 1 ? codeFrame(origin) : describePlace(origin)
      return [picture, marks[i]!.label].filter(Boolean).join(' ')
    })
    lines.splice(first, end - first, ...drawn, ...notes)
    moves.unshift(...origins.map((to, i) => ({ line: marks[i]!.line, to })))
  }
  return { text: moves.length > 0 ? lines.join('\n') : text, moves }
}

function mayBeOf({ name }: Frame, { file }: Places): boolean {
  return name === undefined || withSlashes(file).endsWith(withSlashes(name).replace(/^(?:\.\.?\/)+|\?.*/g, ''))
}

/** Matches `file:1:2`, `file (1:2)` and `file(1,2)` for a spec, however much of its path is given, and a bare `(1:2)`. */
function mentionsOf({ file }: Places): RegExp {
  const [base, ...folders] = withSlashes(file)
    .split('/')
    .reverse()
    .map((part) => part.replace(/\W/g, '\\$&'))
  const name = folders.reduceRight((outer, folder) => `(?:${outer}${folder}[/\\\\])?`, '')
  return new RegExp(
    `((?:\\.\\.?[/\\\\]|(?<![\\w.-]))${name}${base})(?:\\?\\S*?)?(:| ?\\()(\\d+)([:,])(\\d+)|( \\()(\\d+):(\\d+)(?=\\)$)`,
    'gm',
  )
}

/** Replaces the places that a text names, where `find` knows their origin. */
export function rewriteMentions(text: string, places: Places, find: (position: Position) => Span | undefined): string {
  return text.replace(mentionsOf(places), (whole, ...parts: (string | undefined)[]) => {
    const [name, opener = parts[5], line = parts[6], separator = ':', column = parts[7]] = parts
    // Only TypeScript, with its comma, counts columns from 1.
    const base = separator === ',' ? 1 : 0
    const origin = find({ line: Number(line), column: Number(column) - base })
    if (!origin) return whole
    const to = locate(origin.file, origin.start)
    const shown = origin.file.name === places.file ? (name ?? '') : `${name ? '' : ' '}${printable(origin.file.name)}`
    return `${shown}${opener}${to.line}${separator}${to.column - 1 + base}`
  })
}

/** Rewrites the frames of a text and the places that go with them. `known` has those of a frame that stands apart. */
export function rewriteMessage(
  text: string,
  places: Places,
  rewriting: Rewriting & { known?: readonly Move[] } = {},
): { text: string; moves: Move[] } {
  const moves = [...(rewriting.known ?? []), ...rewriteFrames(text, places, rewriting).moves]
  if (moves.length === 0) return { text, moves }
  const find = ({ line }: Position): Span | undefined => moves.find((move) => move.line === line)?.to
  // The headings of frames are left for last, so that no place is moved twice.
  const lines = stripVTControlCharacters(text).split('\n')
  const frames = findFrames(lines)
  const isInFrame = (index: number): boolean => frames.some(({ first, end }) => first <= index && index < end)
  const mentioned = lines.map((line, index) => (isInFrame(index) ? line : rewriteMentions(line, places, find)))
  return { text: rewriteFrames(mentioned.join('\n'), places, rewriting).text, moves }
}
