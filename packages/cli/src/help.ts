import { createRequire } from 'node:module'
import { WARNINGS } from '@re2ts/core'
import { FLAGS, SHARED_WITH_TOKENS, type Flag } from './flags.ts'
import type { Request } from './request.ts'

const WIDTH = 100
const COLUMN = 32

const USAGE = `Usage: re2ts [OPTIONS] FILE [-o OUTPUT]
       re2ts tokens [OPTIONS] SPEC [INPUT]
       re2ts check [-p PROJECT]

Replaces each re2c block of FILE with a scanner. With \`-\` or no FILE, reads standard input.
\`re2ts tokens\` lists the tokens that a lexer finds, and explains them; see \`re2ts tokens --help\`.
\`re2ts check\` type-checks a project with its blocks expanded; see \`re2ts check --help\`.`

const TOKENS_USAGE = `Usage: re2ts tokens [OPTIONS] SPEC [INPUT]

Prints each token that the lexer of SPEC finds in INPUT: its line and column, state, type and text.
With \`-\` or no INPUT, reads standard input. It runs no code of SPEC.`

const TOKENS_ENDING = 'It also takes the configurations, warnings and limits of `re2ts --help`.'

export function helpText({ tokens }: Request): string {
  return tokens ? tokensHelp() : compilerHelp()
}

function tokensHelp(): string {
  const own = FLAGS.filter(({ group }) => group === 'tokens')
  const shared = FLAGS.filter(({ names }) => names.some((name) => SHARED_WITH_TOKENS.includes(name)))
  const rows = [...own, ...shared].flatMap((flag) => row(spelling(flag), flag.help))
  return `${TOKENS_USAGE}\n\nOptions:\n${rows.join('\n')}\n\n${TOKENS_ENDING}\n`
}

function compilerHelp(): string {
  const flagsOf = (group: Flag['group']): Flag[] => FLAGS.filter((flag) => flag.group === group)
  const table = (group: Flag['group']): string[] => flagsOf(group).flatMap((flag) => row(spelling(flag), flag.help))
  const list = (group: Flag['group']): string[] =>
    wrap(
      flagsOf(group).flatMap(({ names }) => names),
      2,
    )
  const warnings = [
    ...row('-W', "Turn on all of re2c's warnings."),
    ...row('-Werror', "Make those of re2c's warnings that are on errors."),
    ...row('-WNAME, -Wno-NAME', 'Turn one warning on or off.'),
    ...row('-Werror-NAME', 'Turn one warning on and make it an error.'),
    ...row('-Wno-error-NAME', 'Keep one warning from being an error.'),
  ]
  const names = Object.entries(WARNINGS).flatMap(([name, { help, byDefault }]) => row(name, `${help} (${byDefault})`))
  const sections = {
    Options: table('general'),
    'Configurations, which hold until a block sets them': table('configuration'),
    Warnings: warnings,
    'Names of warnings, with their defaults': names,
    'Limits, with their defaults': table('limit'),
    'Accepted, with no effect': list('ignored'),
    'Not supported': list('refused'),
  }
  return `${[USAGE, ...Object.entries(sections).map(([title, lines]) => [`${title}:`, ...lines].join('\n'))].join('\n\n')}\n`
}

export function versionText(): string {
  const { version } = createRequire(import.meta.url)('../../package.json') as { version: string }
  return `re2ts ${version}\n`
}

/** Build scripts compare this number with the oldest re2c that has the features they use. */
export const LANGUAGE_VERSION = '040501\n'

function spelling({ names, argument = '' }: Flag): string {
  return `${names.join(', ')} ${typeof argument === 'string' ? argument : argument.join('|')}`.trimEnd()
}

function row(label: string, help: string): string[] {
  const head = `  ${label}  `
  const [first = '', ...rest] = wrap(help.split(' '), COLUMN)
  return head.length > COLUMN ? [head.trimEnd(), first, ...rest] : [head + first.slice(head.length), ...rest]
}

function wrap(words: readonly string[], indent: number): string[] {
  const lines: string[] = []
  for (const word of words) {
    const last = lines.at(-1)
    if (last !== undefined && last.length + word.length < WIDTH) lines[lines.length - 1] += ` ${word}`
    else lines.push(' '.repeat(indent) + word)
  }
  return lines
}
