import type { Reporter } from '../diagnostics/reporter.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import { WARNINGS } from '../diagnostics/warnings.ts'
import type { Span } from '../source/file.ts'
import { assign, checkAssignment, type Assignment, type Config } from './assign.ts'
import { DEFAULT_LIMITS, type Limits } from './limits.ts'
import type { CompileOptions } from './options.ts'

/** Checks the caller's options, and turns them into the configuration and the limits that a spec starts with. */
export function readOptions(
  options: CompileOptions,
  top: Span,
  reporter: Reporter,
): { config: Config; limits: Limits } {
  const refuse = (message: string): void => reporter.error(top, 'bad-option', message)
  const checkWord = (what: string, word: string | undefined, known: readonly string[]): void => {
    if (word === undefined || known.includes(word)) return
    refuse(`unknown ${what} \`${word}\`${didYouMean(String(word), known) || `; use one of ${known.join(', ')}`}`)
  }
  checkWord('language', options.language, ['js', 'ts'])
  checkWord('target', options.target, ['code', 'dot'])
  for (const [name, level] of Object.entries(options.warnings ?? {})) {
    checkWord('warning', name, ['all', ...Object.keys(WARNINGS)])
    checkWord('warning level', level, ['off', 'on', 'error'])
  }

  const limits = { ...DEFAULT_LIMITS }
  for (const [name, value] of Object.entries(options.limits ?? {})) {
    checkWord('limit', name, Object.keys(DEFAULT_LIMITS))
    if (typeof value === 'number' && value >= 0) limits[name as keyof Limits] = value
    else if (value !== undefined) refuse(`the limit \`${name}\` must be a number that is not negative`)
  }

  const config = new Map<string, Assignment>()
  const named = { 'storable-state': options.storableState, backend: options.backend, 'linear-time': options.linearTime }
  for (const [name, value] of [...Object.entries(options.config ?? {}), ...Object.entries(named)]) {
    const assignment = value === undefined ? undefined : checkAssignment(name, value, top, reporter)
    if (assignment) assign(config, assignment)
  }
  return { config, limits }
}
