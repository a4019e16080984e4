// Writes docs/configuration.md from the compiler's tables. Run it after a build; a test checks that the page is current.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { CONFIGURATIONS, WARNINGS } from '../dist/core/internal.js'

const code = (words) => words.map((word) => `\`${word}\``).join(', ')
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const withStatus = (status) => CONFIGURATIONS.filter((entry) => entry.status === status)

const GENERIC = 'Generic API: '

/** Whether the page's opening already accounts for an alias. */
function isOlderSpelling(alias, { name, flags }) {
  const [, prefix, rest] = /^(?:(define|variable|flags):)?(.*)/.exec(alias)
  if (prefix !== 'flags') return prefix !== undefined
  return rest === name || flags.some((flag) => flag.replace(/^-+/, '') === rest)
}

function meaningOf(entry) {
  const { aliases, type, help } = entry
  const others = aliases.filter((alias) => !isOlderSpelling(alias, entry))
  const values = Array.isArray(type) ? ` One of ${code(type)}.` : ''
  return `${help}${values}${others.length > 0 ? ` Also ${code(others)}.` : ''}`
}

const flagsOf = ({ flags }) => (flags.length > 0 ? ` (${code(flags)})` : '')
const nameAndFlags = (entry) => code([entry.name]) + flagsOf(entry)

/** A configuration as a block would set it to its default. */
function withDefault({ name, type, default: initial }) {
  if (initial === '') return name
  return `${name} = ${type === 'string' ? `"${initial}"` : type === 'boolean' ? Number(initial) : initial}`
}

const tableOf = (entries) =>
  table(
    ['`re2c:` name and default', 'meaning'],
    entries.map((entry) => [code([withDefault(entry)]) + flagsOf(entry), meaningOf(entry)]),
  )

const used = withStatus('used')
const generic = used.filter(({ help }) => help.startsWith(GENERIC))
const withoutPrefix = ({ help, ...rest }) => ({
  ...rest,
  help: help.slice(GENERIC.length).replace(/^./, (letter) => letter.toUpperCase()),
})

export const page = `# Configurations and warnings

<!-- Written by scripts/reference.js. -->

Set a configuration in a block as \`re2c:name = value;\`, with the option \`config\`, or with its flag. A
value is a number, a word, or quoted strings, which are joined. The older spellings of re2c work too:
\`re2c:define:YYNAME\`, \`re2c:variable:yyname\`, and \`re2c:flags:\` before a name or a flag, as in \`re2c:flags:utf-8\`. In a
primitive, \`@@\` alone stands for its first argument.

${tableOf(used.filter((entry) => !generic.includes(entry)))}

## Only for the generic API

${tableOf(generic.map(withoutPrefix))}

## Without effect

These mean nothing in JavaScript, or pick a code shape that re2ts chooses itself. Any value is accepted.

${withStatus('ignored').map(nameAndFlags).join(', ')}.

## Refused

${withStatus('refused')
  .map((entry) => `- ${nameAndFlags(entry)}: ${entry.help}`)
  .join('\n')}

## Warnings

Set a level with the option \`warnings\`, as in \`{ 'swapped-range': 'on' }\`, or with \`-Wname\`, \`-Wno-name\` and
\`-Werror-name\`. \`all\` and \`-W\` cover re2c's warnings, and not re2ts's own, from \`misspelt-marker\` on.
Of those, \`warningsAsErrors\` covers only \`comment-end-in-block\` and the ones that \`warnings\` names. A comment can
[silence a warning](language.md#silencing-a-warning) for one rule.

${table(
  ['warning', 'default', 'reported when'],
  Object.entries(WARNINGS).map(([name, { byDefault, help }]) => [code([name]), byDefault, help]),
)}
`

if (process.argv[1] === fileURLToPath(import.meta.url))
  fs.writeFileSync(new URL('../docs/configuration.md', import.meta.url), page)
