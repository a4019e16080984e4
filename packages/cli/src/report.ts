import { CompileError, formatDiagnostic, printable, type BlockStats, type Diagnostic } from '@re2ts/core'
import { Failure, UsageError } from './failure.ts'
import type { Request } from './request.ts'

export function note(message: string): void {
  process.stderr.write(`re2ts: ${printable(message)}\n`)
}

export function printDiagnostics(diagnostics: readonly Diagnostic[], format: Request['locationFormat']): void {
  for (const diagnostic of diagnostics) process.stderr.write(`${formatDiagnostic(diagnostic, format)}\n`)
}

/** Prints a fault that the user can mend and returns the exit code for it. Anything else is a bug, and is thrown on. */
export function reportFailure(error: unknown, format: Request['locationFormat']): number {
  if (error instanceof CompileError) printDiagnostics(error.diagnostics, format)
  else if (error instanceof Failure) note(`error: ${error.message}`)
  else throw error
  return error instanceof UsageError ? 2 : 1
}

const COLUMNS: Readonly<Record<string, (block: BlockStats) => string | number>> = {
  block: ({ file, line, name }) => `${printable(file)}:${line}${name ? ` (${name})` : ''}`,
  rules: ({ rules }) => rules,
  states: ({ states }) => states,
  classes: ({ classes }) => classes,
  registers: ({ registers }) => registers,
  hashed: ({ hashedKeywords }) => hashedKeywords,
  backend: ({ backend }) => backend ?? '-',
  size: ({ size }) => size,
  bytecode: ({ bytecode }) => bytecode,
}

export function printStats(blocks: readonly BlockStats[]): void {
  const columns = Object.entries(COLUMNS).map(([title, valueOf], index) => {
    const cells = [title, ...blocks.map((block) => String(valueOf(block)))]
    const width = cells.reduce((widest, { length }) => Math.max(widest, length), 0)
    return cells.map((cell) => (index === 0 ? cell.padEnd(width) : cell.padStart(width)))
  })
  process.stderr.write(columns[0]!.map((_, row) => `${columns.map((cells) => cells[row]).join('  ')}\n`).join(''))
}
