// Our diagnostics in esbuild's form, and esbuild's own messages at the places in the spec.
import path from 'node:path'
import { locate, printable, printableLine, spanOf, type Diagnostic, type Span } from '@re2ts/core'
import { fileOf, withSlashes } from '../common/names.ts'
import { placesOf } from '../messages/rewrite.ts'
import { workingFolderOf, type Build, type Location, type Message, type Messages } from './build.ts'

export function messagesOf(problems: readonly Diagnostic[]): Messages {
  const of = (severity: Diagnostic['severity']): Message[] =>
    problems.filter((problem) => problem.severity === severity).map(messageOf)
  return { errors: of('error'), warnings: of('warning') }
}

function messageOf(diagnostic: Diagnostic): Message {
  const { message, code } = diagnostic
  return { id: code, text: `${message} [${code}]`, location: locationOf(spanOf(diagnostic)!) }
}

function locationOf({ file, start, end }: Span): Location {
  const { line, column } = locate(file, start)
  const lineText = printableLine(file.lines.textOf(line - 1))
  const bytes = (from: number, to: number): number => Buffer.byteLength(lineText.slice(from, to))
  const length = bytes(column - 1, column - 1 + end - start)
  return { file: printable(file.name), line, column: bytes(0, column - 1), length, lineText }
}

/** Moves a message of esbuild's own, and its notes, out of generated code. Returns whether a line or a file has changed. */
export function relocateMessage(message: Message, folder: string): boolean {
  const moves = [message, ...(message.notes ?? [])].map(
    ({ location }) => location !== null && relocate(location, folder),
  )
  return moves.includes(true)
}

function relocate(location: Location, folder: string): boolean {
  const { file, line, lineText } = location
  const before = Buffer.from(lineText).subarray(0, location.column).toString()
  const places = placesOf(fileOf(path.resolve(folder, file)))
  const origin = places?.of({ rows: new Map([[line, lineText]]), line, before }, before.length)
  if (!origin) return false
  const moved = locationOf(origin)
  const rest = (at: Location): string =>
    Buffer.from(at.lineText)
      .subarray(at.column, at.column + location.length)
      .toString()
  const name = path.isAbsolute(file) ? moved.file : withSlashes(path.relative(folder, moved.file))
  Object.assign(location, moved, { file: name }, rest(moved) === rest(location) && { length: location.length })
  return location.line !== line || origin.file.name !== places!.file
}

const moved = new WeakMap<Message, boolean>()

/** Relocates the messages of a result in place, each once, and returns those that had a wrong line or file. */
export async function relocateResult(build: Build, { errors, warnings }: Messages): Promise<Messages> {
  if (errors.length + warnings.length === 0) return { errors, warnings }
  const folder = await workingFolderOf(build)
  function wasWrong(message: Message & { pluginName?: string }): boolean {
    if (!moved.has(message))
      moved.set(message, !message.pluginName?.startsWith('re2ts') && relocateMessage(message, folder))
    return moved.get(message)!
  }
  return { errors: errors.filter(wasWrong), warnings: warnings.filter(wasWrong) }
}
