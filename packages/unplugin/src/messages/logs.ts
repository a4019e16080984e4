// The errors and warnings of Rollup, Rolldown and Vite, which are objects of one shape.
import { codeFrame, locate, printable, type Span } from '@re2ts/core'
import { fileOf } from '../common/names.ts'
import type { Places } from './places.ts'
import { describePlace, placesNamedIn, placesOf, rewriteFrames, rewriteMessage, type Position } from './rewrite.ts'

export interface HostLog {
  message: string
  stack?: string | undefined
  plugin?: string
  id?: string | undefined
  loc?: Position & { file?: string }
  pos?: number
  frame?: string
  /** Its parts, where the host has found several faults. */
  errors?: unknown
}

const UNRESOLVED = /(?:ould not resolve|ailed to resolve import|^)\s*"([^"]+)"(?: from | is imported by )/

const relocated = new WeakSet<object>()

function isLog(value: unknown): value is HostLog {
  return typeof value === 'object' && typeof (value as HostLog | null)?.message === 'string'
}

/** Gives a log about a spec the spec's own place and frame. Returns whether anything was wrong with them. */
export function relocateLog(log: unknown, root?: string): boolean {
  if (!isLog(log) || relocated.has(log) || log.plugin?.startsWith('re2ts')) return false
  relocated.add(log)
  const parts = Array.isArray(log.errors) ? log.errors.filter(isLog) : []
  const named = [log, ...parts].flatMap(({ id, loc }) => placesOf(fileOf(id ?? '')) ?? placesOf(loc?.file) ?? [])
  const candidates = named.length > 0 ? named : placesNamedIn(log.message, root)
  const distinct = new Map(candidates.map((places) => [places.file, places]))
  const changes = [...distinct.values()].map((places) => relocateTo(places, log, parts[0]?.loc))
  for (const part of parts) relocateLog(part, root)
  return changes.includes(true)
}

function relocateTo(places: Places, log: HostLog, innerPosition: Position | undefined): boolean {
  const position = log.loc ?? innerPosition
  const frame = rewriteFrames(log.frame ?? '', places, { position, isPlaced: true })
  const message = rewriteMessage(log.message, places, { position, known: frame.moves })
  const origin = message.moves[0]?.to
  if (!origin) return !log.loc && placeImport(places, log)
  setMessage(log, message.text)
  if (log.frame) log.frame = frame.text
  setPlace(log, origin)
  return true
}

/** Rollup and Vite give no place for an import that they cannot find. */
function placeImport(places: Places, log: HostLog): boolean {
  const specifier = UNRESOLVED.exec(log.message)?.[1]
  const origin = specifier === undefined ? undefined : places.ofImport(specifier)
  if (!origin) return false
  // A warning is often printed as its message alone.
  if (log.stack === undefined) setMessage(log, `${log.message}\n${describePlace(origin)}`)
  else log.frame = codeFrame(origin)
  setPlace(log, origin)
  return true
}

function setMessage(log: HostLog, message: string): void {
  if (log.stack) log.stack = log.stack.replace(log.message, () => message)
  log.message = message
}

function setPlace(log: HostLog, { file, start }: Span): void {
  const { line, column } = locate(file, start)
  log.id = printable(file.name)
  log.loc = { file: log.id, line, column: column - 1 }
  if (log.pos !== undefined) log.pos = start
}
