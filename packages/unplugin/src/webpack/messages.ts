// Gives the messages of webpack, Rspack and their loaders the places in the spec.
import { stripVTControlCharacters } from 'node:util'
import { Lines, locate, type Span } from '@re2ts/core'
import { isFile, type SpecOptions } from '@re2ts/host'
import { fileOf } from '../common/names.ts'
import { findFrames } from '../messages/frames.ts'
import type { Places } from '../messages/places.ts'
import { describePlace, placesOf, rewriteMentions, rewriteMessage, type Position } from '../messages/rewrite.ts'
import { compilerFor, mannerOf } from './context.ts'

export interface Module {
  type: string
  resource?: string
  request?: string
  /** The code that its loaders gave. */
  originalSource(): { source(): string | Buffer } | null
}

interface HostError extends Error {
  module?: Module | null
  /** The column counts from 0. */
  loc?: { start?: Position } | undefined
}

/** The form of re2ts's own messages. */
const OWN = /:\d+:\d+: (?:error|warning): /

export function relocateMessages(
  compilation: Record<'errors' | 'warnings', HostError[]>,
  selects: (file: string) => boolean,
  options: SpecOptions,
  mode: string | undefined,
): void {
  for (const messages of [compilation.errors, compilation.warnings]) {
    for (const [index, error] of [...messages].entries()) {
      const file = fileOf(error.module?.resource ?? '')
      if (!file || !isFile(file) || !selects(file) || OWN.test(error.message)) continue
      // The module may have come from a cache or from another process.
      if (!placesOf(file)) compilerFor(options).compile(file, undefined, mannerOf(mode))
      const places = placesOf(file)
      const moved = places && relocate(error, places)
      if (moved) messages.splice(index, 1, moved)
    }
  }
}

/** The result is a copy, since a module keeps its errors for the next build. */
function relocate(error: HostError, places: Places): HostError | undefined {
  const { text, moves } = rewriteMessage(error.message, places)
  let [message, origin]: [string, Span | undefined] = [text, moves[0]?.to]
  if (!origin && findFrames(stripVTControlCharacters(text).split('\n')).length === 0) {
    // A loader that draws no frame names a place in the code that it was given, and webpack one in what it has parsed.
    const find = ({ line, column }: Position): Span | undefined => {
      const found = places.at(line, column)
      origin ??= found
      return found
    }
    message = rewriteMentions(stripVTControlCharacters(text), places, find).replace(/\n\s+at .*/g, '')
    origin ??= originOfLocation(error, places)
    if (origin) message += `\n${describePlace(origin)}`
  }
  if (!origin) return undefined
  const { line, column } = locate(origin.file, origin.start)
  // webpack prints the place after the name of the module.
  const loc = error.loc && origin.file.name === places.file ? { start: { line, column: column - 1 } } : undefined
  const copy = Object.assign(Object.create(Object.getPrototypeOf(error) as object) as HostError, error)
  // Rspack would put a second sign before the first.
  message = message.replace(/^ *[×⚠] /, '')
  const fields = { message, stack: message, module: error.module, loc, error: undefined, details: undefined }
  return Object.defineProperties(copy, Object.getOwnPropertyDescriptors(fields))
}

function originOfLocation({ loc, module }: HostError, places: Places): Span | undefined {
  const code = module?.originalSource()?.source()
  if (!loc?.start || code === undefined) return undefined
  const { line, column = 0 } = loc.start
  const lines = new Lines(String(code))
  const numbers = [line - 2, line - 1, line, line + 1].filter((number) => number >= 1 && number <= lines.count)
  const rows = new Map(numbers.map((number) => [number, lines.textOf(number - 1)]))
  return places.of({ rows, line, before: lines.textOf(line - 1).slice(0, column) }, column)
}
