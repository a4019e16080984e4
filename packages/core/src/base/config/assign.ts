import type { Reporter } from '../diagnostics/reporter.ts'
import { didYouMean } from '../diagnostics/suggest.ts'
import type { Span } from '../source/file.ts'
import { SPELLINGS, type Configuration, type ConfigValue } from './table.ts'

export interface Assignment {
  /** The main spelling. */
  readonly name: string
  readonly value: ConfigValue
  readonly span: Span
}

/** The configurations that were set explicitly, by their main spelling. */
export type Config = ReadonlyMap<string, Assignment>

export const ENCODINGS = ['encoding:utf8', 'encoding:utf16', 'encoding:utf32', 'encoding:ucs2']
export const CAPTURES = ['captures', 'captvars', 'posix-captures', 'posix-captvars']

/** Checks a configuration against the table. Returns nothing for one that is wrong or has no effect. */
export function checkAssignment(
  spelling: string,
  raw: ConfigValue,
  span: Span,
  reporter: Reporter,
): Assignment | undefined {
  const entry = SPELLINGS.get(spelling)
  if (!entry) {
    const hint = didYouMean(
      `re2c:${spelling}`,
      [...SPELLINGS.keys()].map((known) => `re2c:${known}`),
    )
    reporter.error(span, 'unknown-configuration', `unknown configuration \`re2c:${spelling}\`${hint}`)
    return undefined
  }
  if (entry.status === 'ignored') return undefined
  const value = convert(entry, raw)
  if (value === undefined) {
    reporter.error(span, 'bad-configuration', `\`re2c:${spelling}\` takes ${describeType(entry)}, not \`${raw}\``)
    return undefined
  }
  if (entry.status === 'refused' && value !== entry.default) {
    reporter.error(span, 'unsupported', `\`re2c:${spelling}\`: ${entry.help}`)
    return undefined
  }
  return { name: entry.name, value, span }
}

function convert({ type }: Configuration, raw: ConfigValue): ConfigValue | undefined {
  const number = typeof raw === 'boolean' || /^-?\d+$/.test(String(raw)) ? Number(raw) : undefined
  if (type === 'boolean') return number === undefined ? undefined : number !== 0
  if (type === 'number') return number
  if (type === 'string') return String(raw)
  return type.find((word) => word === raw)
}

function describeType({ type }: Configuration): string {
  if (type === 'boolean') return '0 or 1'
  if (type === 'number') return 'a decimal number'
  return type === 'string' ? 'a string' : `one of ${type.map((word) => `\`${word}\``).join(', ')}`
}

/** Turning on an encoding or a kind of captures turns off the others. */
export function assign(config: Map<string, Assignment>, assignment: Assignment): void {
  const rivals = [ENCODINGS, CAPTURES].find((group) => group.includes(assignment.name))
  if (rivals && assignment.value) for (const rival of rivals) config.delete(rival)
  config.set(assignment.name, assignment)
}

export function valueOf(config: Config, name: string): ConfigValue {
  return config.get(name)?.value ?? SPELLINGS.get(name)!.default
}

export function stringOf(config: Config, name: string): string {
  return String(valueOf(config, name))
}
