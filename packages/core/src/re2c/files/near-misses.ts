import { CompileError } from '../../base/diagnostics/diagnostic.ts'
import { Reporter, type Advice } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import { Cursor, type Dialect } from '../syntax/cursor.ts'
import { readStatements } from '../syntax/statement.ts'
import { KINDS } from './markers.ts'

/** Captures what stands before the name, and the kind of the block. */
const ALMOST_MARKER = new RegExp(
  `/\\*([\\s*!]{0,40})(?:(${KINDS.join('|')})[ \\t:]+)?re2(?:c|ts|js)?\\d*\\b(?::\\w+)*`,
  'iy',
)

/** A comment that was meant as a block. One that only mentions re2c, or a licence banner, is none. */
export function findNearMiss(comment: Span, dialect: Dialect): Advice[] {
  const cursor = new Cursor(comment.file, comment.start, dialect)
  const [written, lead, kind] = cursor.match(ALMOST_MARKER) ?? []
  if (written === undefined) return []
  const span = cursor.from(comment.start)
  const isMarked = lead!.includes('!') || written.toLowerCase().includes(`${kind?.toLowerCase()}:`)
  const standsAlone = isMarked && (kind !== undefined || cursor.sees(/[ \t]*(?:\r?\n|\*\/)/y))
  if (!standsAlone && !holdsStatements(cursor)) return []
  const marker = `/*!${kind ? `${kind.toLowerCase()}:` : ''}re2c`
  const message = `this is only a comment, so it generates nothing; a block starts with exactly \`${marker}\``
  return [{ span, message }]
}

function holdsStatements({ file, position, dialect }: Cursor): boolean {
  const reporter = new Reporter({}, false)
  let includes = 0
  try {
    const statements = readStatements(new Cursor(file, position, { ...dialect, reporter }), () => (includes++, []))
    reporter.throwIfFailed()
    return statements.length + includes > 0
  } catch (error) {
    if (error instanceof CompileError) return false
    throw error
  }
}
