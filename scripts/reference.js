// Writes docs/configuration.md from the compiler's tables. Run it after a build; a test checks that the page is current.
import fs from 'node:fs'
import { fileURLToPath } from 'node:url'
import { CONFIGURATIONS, WARNINGS } from '../dist/core/internal.js'

const code = (words) => words.map((word) => `\`${word}\``).join(', ')
const choice = (words) => code(words).replace(/, (?=[^,]*$)/, ' or ')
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
  const hasUnnamedValues = Array.isArray(type) && type.some((value) => !help.includes(code([value])))
  const values = hasUnnamedValues ? ` The value is ${choice(type)}.` : ''
  return `${help}${values}${others.length > 0 ? ` This configuration is also named ${choice(others)}.` : ''}`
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

/** The configurations of each section of the page, but for those of the generic API. */
const TOPICS = {
  patterns: 'case-insensitive case-inverted empty-class flex-syntax',
  encodings: 'encoding:utf8 encoding:utf16 encoding:utf32 encoding:ucs2 encoding-policy input-encoding',
  submatches: `tags captures captvars posix-captures posix-captvars invert-captures tags:negative tags:prefix
    tags:expression YYMTAGP YYMTAGN`,
  output: 'backend linear-time header debug-output YYDEBUG',
  names: `api YYINPUT YYCURSOR YYLIMIT YYMARKER YYCTXMARKER YYPEEK yyrecord yych yycond yystate yynmatch yypmatch
    cond:enumprefix YYMAXFILL YYMAXNMATCH`,
  end: 'eof sentinel storable-state YYFILL YYFILL:naked yyfill yyfill:enable yyfill:check yyfill:parameter YYEND',
  placeholders: 'api:sigil YYFILL@len YYSETCOND@cond YYSETSTATE@state',
}
const namesOf = (topic) => topic.split(/\s+/)
const tableFor = (topic) => tableOf(namesOf(topic).map((name) => used.find((entry) => entry.name === name)))

const placed = Object.values(TOPICS).flatMap(namesOf)
const unplaced = used.find((entry) => !generic.includes(entry) && !placed.includes(entry.name))
if (unplaced) throw new Error(`add \`${unplaced.name}\` to one of the TOPICS in scripts/reference.js`)

const warningTable = ({ isOwn }) =>
  table(
    ['warning', 'default', 'what it means'],
    Object.entries(WARNINGS)
      .filter(([, { own = false }]) => own === isOwn)
      .map(([name, { byDefault, help }]) => [code([name]), byDefault, help]),
  )

export const page = `# Configurations and warnings

<!-- Written by scripts/reference.js. -->

A *configuration* is a setting that changes how re2ts compiles a [block](language.md). Most blocks need none. This page lists all
the configurations, and then all the [warnings](#warnings).

## Setting a configuration

Write \`re2c:\`, the name and a value among the rules of the block. This block ignores the case of letters:

\`\`\`ts file=answer.re.ts
function isYes(yyinput: string): boolean {
  let yycursor = 0
  /*!re2c
    re2c:case-insensitive = 1;

    "yes" $  { return true }
    *        { return false }
    $        { return false }
  */
}

console.log(isYes('YES'), isYes('no'))
\`\`\`

\`\`\`text output
true false
\`\`\`

A value is a number, a word or a quoted string. Use 1 for on and 0 for off. Several strings in a row are joined into one. The
setting holds for the whole block, and [later blocks inherit it](language.md#blocks).

To set a configuration for all your files, give the [plugin](plugin.md#options) the option \`config\`, as in
\`{ config: { 'case-insensitive': true } }\`. With [the command](command.md#flags-for-configurations), use a flag. The tables below
show each configuration with its default value, and its flags in parentheses.

The spellings of older versions of re2c work too. They are \`re2c:define:YYNAME\`, \`re2c:variable:yyname\`, and \`re2c:flags:\`
followed by a name or a flag, as in \`re2c:flags:utf-8\`.

## Patterns

These change what the [regular expressions](language.md#regular-expressions) of a block mean.

${tableFor(TOPICS.patterns)}

## Encodings

A block scans a JavaScript string unless you choose another [encoding](language.md#encodings). A *code unit* is one element of the
input, such as a byte.

${tableFor(TOPICS.encodings)}

## Tags and captures

These control [submatches](language.md#submatches). You are likely to need the last four only
[outside whole-input mode](language.md#submatches-in-the-other-modes), where you declare the working variables of tags yourself.

${tableFor(TOPICS.submatches)}

## The generated code

These do not change which rule matches. See also [linear time](language.md#linear-time) and [headers](command.md#headers).

${tableFor(TOPICS.output)}

## The scanner's variables

Use these to give the [scanner's variables](language.md#apis) and constants other names, as in
\`re2c:YYCURSOR = "this.position";\`.

${tableFor(TOPICS.names)}

## The end of the input

You need these only if the input [ends with a sentinel or with padding](language.md#the-end-of-input), or if it
[arrives in pieces](language.md#input-in-pieces).

${tableFor(TOPICS.end)}

## Placeholders

Some configurations, such as \`YYFILL\`, hold a piece of your code that re2ts copies into the scanner. Such a piece is called a
*primitive*. In it, a *placeholder* such as \`@@{len}\` stands for an argument that re2ts fills in, and \`@@\` alone stands for the
first argument. If \`@@\` means something else in your code, choose another placeholder.

${tableFor(TOPICS.placeholders)}

## Only for the generic API

With \`re2c:api = generic;\` the scanner does not touch the input itself. You write a primitive for each operation that it needs,
starting with \`YYPEEK\` to read a code unit and \`YYSKIP\` to move on.

\`\`\`ts file=generic.re.ts
function countDigits(codes: number[]): number {
  let position = 0
  /*!re2c
    re2c:api = generic;
    re2c:yyfill:enable = 0;
    re2c:YYPEEK = "codes[position] ?? 0";
    re2c:YYSKIP = "position++;";

    [0-9]+  { return position }
    *       { return 0 }
  */
}

console.log(countDigits([0x34, 0x32, 0x21]))
\`\`\`

\`\`\`text output
2
\`\`\`

If the scanner needs a primitive that you have not defined, the error message names it.

${tableOf(generic.map(withoutPrefix))}

## Without effect

re2ts accepts these configurations of re2c with any value, and ignores them. They either mean nothing in JavaScript, or choose a
shape for the generated code, which re2ts chooses itself.

${withStatus('ignored').map(nameAndFlags).join(', ')}.

## Refused

Asking for one of these features is an error.

${withStatus('refused')
  .map((entry) => `- ${nameAndFlags(entry)}: ${entry.help}`)
  .join('\n')}

## Warnings

A warning points at something in a block or a lexer that is probably a mistake. Its message ends with its name in square brackets.
Each warning has one of the levels \`off\`, \`on\` and \`error\`, and you can change that level in three ways.

- For one rule or one block, [silence the warning with a comment](language.md#silencing-a-warning).
- In the plugin, use the option \`warnings\`, as in \`{ warnings: { 'swapped-range': 'on' } }\`.
- With [the command](command.md#warnings), use the flags \`-WNAME\`, \`-Wno-NAME\` and \`-Werror-NAME\`.

### Warnings that re2c has too

You can set all of these at once, with the name \`all\` in the option \`warnings\` or with the flag \`-W\`. The option
\`warningsAsErrors\` makes an error of each one that is on.

${warningTable({ isOwn: false })}

### Warnings that only re2ts has

\`all\` and \`-W\` do not affect these, so that a new warning cannot break a strict build. \`warningsAsErrors\` covers
\`comment-end-in-block\`, and covers the others only if you name them in the option \`warnings\`.

${warningTable({ isOwn: true })}
`

if (process.argv[1] === fileURLToPath(import.meta.url))
  fs.writeFileSync(new URL('../docs/configuration.md', import.meta.url), page)
