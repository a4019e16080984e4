import { didYouMean, WARNINGS, type WarningLevels, type WarningName } from '@re2ts/core'
import { UsageError } from './failure.ts'

const NAMES = Object.keys(WARNINGS) as WarningName[]

/**
 * As in re2c, each warning has two switches: whether it is on, and whether it is an error when it is on.
 * `-W` and `-Werror` leave out a warning that re2c lacks, so that a strict Makefile keeps passing, unless a flag names it.
 */
export function warningLevels(flags: readonly string[]): WarningLevels {
  const on = new Set(NAMES.filter((name) => WARNINGS[name].byDefault !== 'off'))
  const fatal = new Set(NAMES.filter((name) => WARNINGS[name].byDefault === 'error'))
  const shared = NAMES.filter((name) => !('own' in WARNINGS[name]))
  for (const flag of flags) {
    if (flag === '-W') for (const name of shared) on.add(name)
    else if (flag === '-Werror') {
      for (const name of NAMES) if (shared.includes(name) || flags.includes(`-W${name}`)) fatal.add(name)
    } else {
      const { prefix, name } = readFlag(flag)
      if (prefix === '' || prefix === 'error-') on.add(name)
      if (prefix === 'error-') fatal.add(name)
      if (prefix === 'no-') on.delete(name)
      if (prefix === 'no-error-') fatal.delete(name)
    }
  }
  return Object.fromEntries(NAMES.map((name) => [name, !on.has(name) ? 'off' : fatal.has(name) ? 'error' : 'on']))
}

function readFlag(flag: string): { prefix: string; name: WarningName } {
  const [, prefix = '', word = ''] = /^-W(no-error-|no-|error-)?(.*)/s.exec(flag)!
  const name = NAMES.find((each) => each === word)
  if (name) return { prefix, name }
  const known = ['-Werror', ...NAMES.map((each) => `-W${prefix}${each}`)]
  const hint = word === 'all' ? '; `-W` turns on all warnings' : didYouMean(flag, known) || '; see `re2ts --help`'
  throw new UsageError(`unknown warning \`${flag}\`${hint}`)
}
