import {
  CompileError,
  formatDiagnostic,
  printable,
  type BlockStats,
  type Diagnostic,
  type LexerStats,
} from '@re2ts/core'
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

/** A place in a file, in the style that messages have. */
export function formatPlace(
  { file, line, column }: { file: string; line: number; column: number },
  format: Request['locationFormat'],
): string {
  return printable(file) + (format === 'msvc' ? `(${line},${column})` : `:${line}:${column}`)
}

/** A lexer is only tables, so `-d` has no code to put its calls in. */
export function pointToTokens(lexers: readonly LexerStats[], format: Request['locationFormat']): void {
  for (const lexer of lexers) {
    const advice = `to see what it does, run \`re2ts tokens ${lexer.file} INPUT\`, and add \`--at LINE:COLUMN\` for one place`
    note(`\`-d\` has no effect on the lexer at ${formatPlace(lexer, format)}; ${advice}`)
  }
}

/** A lexer has only some of the figures of a block. */
type StatsRow = Pick<BlockStats, 'file' | 'line' | 'name' | 'rules' | 'states' | 'classes' | 'size'> &
  Partial<Pick<BlockStats, 'registers' | 'hashedKeywords' | 'bytecode'>> & { backend: string | undefined }

const COLUMNS: Readonly<Record<string, (row: StatsRow) => string | number | undefined>> = {
  block: ({ file, line, name }) => printable(`${file}:${line}${name ? ` (${name})` : ''}`),
  rules: ({ rules }) => rules,
  states: ({ states }) => states,
  classes: ({ classes }) => classes,
  registers: ({ registers }) => registers,
  hashed: ({ hashedKeywords }) => hashedKeywords,
  backend: ({ backend }) => backend,
  size: ({ size }) => size,
  bytecode: ({ bytecode }) => bytecode,
}

export function printStats(blocks: readonly BlockStats[], lexers: readonly LexerStats[]): void {
  const rows = [...blocks, ...lexers.map((lexer) => ({ ...lexer, backend: lexer.isSmall ? 'small' : 'lexer' }))]
  const columns = Object.entries(COLUMNS).map(([title, valueOf], index) => {
    const cells = [title, ...rows.map((row) => String(valueOf(row) ?? '-'))]
    const width = cells.reduce((widest, { length }) => Math.max(widest, length), 0)
    return cells.map((cell) => (index === 0 ? cell.padEnd(width) : cell.padStart(width)))
  })
  process.stderr.write(columns[0]!.map((_, row) => `${columns.map((cells) => cells[row]).join('  ')}\n`).join(''))
}
