// Writes docs/configuration.md from the compiler's tables. Run it after a build; a test checks that the page is current.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { CONFIGURATIONS, WARNINGS } from '../dist/core/internal.js'

const code = (words) => words.map((word) => `\`${word}\``).join(', ')
const table = (head, rows) =>
  [head, head.map(() => '---'), ...rows].map((cells) => `| ${cells.join(' | ')} |`).join('\n')
const withStatus = (status) => CONFIGURATIONS.filter((entry) => entry.status === status)

function row({ name, aliases, type, default: initial, flags, help }) {
  const others = aliases.filter((alias) => !/^(define|variable):/.test(alias))
  const values = Array.isArray(type) ? ` One of ${code(type)}.` : ''
  const shown = initial === '' ? '' : code([type === 'boolean' ? Number(initial) : initial])
  return [code([name]), shown, code(flags), `${help}${values}${others.length > 0 ? ` Also ${code(others)}.` : ''}`]
}

export const page = `# Configurations and warnings

<!-- Written by scripts/reference.js. -->

A configuration is set in a block as \`re2c:name = value;\`, for all files with the option \`config\`, or with its flag. A
value is a number, a word, or one or more quoted strings, which are joined. The older spellings \`re2c:define:YYNAME\` and
\`re2c:variable:yyname\` work for every primitive and variable. In a primitive, \`@@\` alone stands for its first argument.

${table(['`re2c:`', 'default', 'flags', 'meaning'], withStatus('used').map(row))}

## Without effect

These have no meaning in JavaScript, or pick a code shape that re2ts chooses by itself. They are accepted with any value.

${withStatus('ignored')
  .map(({ name, flags }) => code([name]) + (flags.length > 0 ? ` (${code(flags)})` : ''))
  .join(', ')}.

## Refused

${table(['`re2c:`', 'default', 'flags', 'meaning'], withStatus('refused').map(row))}

## Warnings

Set a level with the option \`warnings\`, as in \`{ 'swapped-range': 'on' }\`, or with \`-Wname\`, \`-Wno-name\` and
\`-Werror-name\`. \`all\` and \`-W\` cover re2c's warnings, and not re2ts's own, from \`misspelt-marker\` on.
Of those, \`warningsAsErrors\` covers only \`comment-end-in-block\` and the ones that \`warnings\` names.

${table(
  ['warning', 'default', 'reported when'],
  Object.entries(WARNINGS).map(([name, { byDefault, help }]) => [code([name]), byDefault, help]),
)}
`

if (process.argv[1] === fileURLToPath(import.meta.url))
  fs.writeFileSync(new URL('../docs/configuration.md', import.meta.url), page)
