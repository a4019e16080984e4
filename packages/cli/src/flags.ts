import { CONFIGURATIONS, DEFAULT_LIMITS, type Configuration, type Limits } from '@re2ts/core'
import { UsageError } from './failure.ts'
import type { Request } from './request.ts'

export interface Flag {
  /** Every spelling, with its dashes. */
  readonly names: readonly string[]
  /** What the flag's argument is called, or the words that it is chosen from. */
  readonly argument?: string | readonly string[] | undefined
  readonly group: 'general' | 'tokens' | 'configuration' | 'limit' | 'ignored' | 'refused'
  /** For a refused flag, the reason. */
  readonly help: string
  readonly apply?: (request: Request, value: string, name: string) => void
}

type Row = readonly [names: string, argument: Flag['argument'], help: string, apply: NonNullable<Flag['apply']>]

// prettier-ignore
const GENERAL: readonly Row[] = [
  ['-o --output', 'FILE', 'Write the code to FILE, not to standard output.', (to, file) => (to.output = file)],
  ['-t --header --type-header', 'FILE', 'Write what stands between `header` blocks to FILE.', (to, file) => (to.header = file)],
  ['-I', 'FOLDER', 'Look for included files in FOLDER too. May be repeated.', (to, folder) => to.includePaths.push(folder)],
  ['--lang', 'js|ts', 'The language of the output, whatever the files are called.', setLanguage],
  ['--source-map', undefined, 'Write a source map beside the output, or inline on standard output.', (to) => (to.sourceMap = true)],
  ['--depfile', 'FILE', 'Write a Makefile rule that lists the spec and the files it reads.', (to, file) => (to.depfile = file)],
  ['--watch', undefined, 'Compile again whenever the spec or an included file changes.', (to) => (to.watch = true)],
  ['--stats', undefined, 'Print the states, classes, back end, size and bytecode of each block and lexer.', (to) => (to.stats = true)],
  ['-D --emit-dot', undefined, 'Write a Graphviz drawing of the automata, not code.', (to) => (to.dot = true)],
  ['--location-format', ['gnu', 'msvc'], 'Show places as `file:1:2` or as `file(1,2)`.', (to, format) => (to.locationFormat = format as 'gnu' | 'msvc')],
  ['--verbose', undefined, 'Name the files that were written.', (to) => (to.verbose = true)],
  ['-h -? --help', undefined, 'Print this help.', (to) => (to.show ??= 'help')],
  ['-v --version', undefined, 'Print the version of re2ts.', (to) => (to.show ??= 'version')],
  ['-V --vernum', undefined, 'Print the version of the re2c language, as `MMmmpp`.', (to) => (to.show ??= 'vernum')],
]

// prettier-ignore
const OF_TOKENS: readonly Row[] = [
  ['--at', 'LINE:COLUMN', 'Explain this place of INPUT: the stack, the rule that won, and why each other rule lost.', setPlace],
  ['--lexer', 'NAME|LINE', 'Of several lexers in SPEC, use the one with this name or on this line.', (to, name) => (to.tokens!.lexer = name)],
  ['--state', 'STATE', "Start in this state, or with the stack that a result's `state` stands for.", (to, state) => (to.tokens!.state = state)],
  ['--json', undefined, 'Print JSON.', (to) => (to.tokens!.json = true)],
]

/** The general flags that `re2ts tokens` takes too. The others are about what the compiler writes. */
export const SHARED_WITH_TOKENS = ['-I', '--location-format', '--help', '--version', '--vernum']

/** re2js's flags for the shape of its code and for its choice among equivalent algorithms. */
const IGNORED: readonly (readonly [names: string, argument?: readonly string[]])[] = [
  ['-i --no-debug-info'],
  ['--no-generation-date'],
  ['--no-version'],
  ['--eager-skip'],
  ['--goto-label'],
  ['--loop-switch'],
  ['--recursive-functions'],
  ['--no-unsafe'],
  ['--no-optimize-tags'],
  ['-1 --single-pass'],
  ['-r --reusable'],
  ['--dfa-minimization', ['table', 'moore']],
  ['--posix-prectable', ['naive', 'complex']],
  ['--fixed-tags', ['none', 'toplevel', 'all']],
]

const DUMPS = 'nfa dfa-tree dfa-raw dfa-det dfa-tagopt dfa-min adfa cfg interf closure-stats'

const REFUSED: readonly (readonly [names: string, reason: string])[] = [
  ['-S --skeleton', 'Skeleton programs are not supported.'],
  ['--syntax', 'Syntax files are not supported.'],
  [DUMPS.replace(/\S+/g, '--dump-$&'), "Dumps of re2c's internals are not supported; try `--emit-dot` or `--stats`."],
  ['--no-lookahead --posix-closure --stadfa', 'These algorithms are not supported, as in re2c 4.'],
]

const LIMIT_HELP: Readonly<Record<keyof Limits, string>> = {
  specSize: 'Characters in the spec and the files it reads',
  nesting: 'Levels of parentheses, definitions and calls',
  repetition: 'The largest count in `{n,m}`',
  includes: "Includes, and imports of a lexer's values",
  nfaStates: 'NFA states of one block',
  dfaStates: 'DFA states of one block',
  constantSteps: 'Steps to work out the rules of lexers',
}

function setLanguage(request: Request, language: string): void {
  if (language !== 'js' && language !== 'ts') {
    throw new UsageError(`\`--lang ${language}\` is not supported; re2ts writes \`js\` and \`ts\` only`)
  }
  request.language = language
}

function setPlace(request: Request, place: string): void {
  const [, line, column] = /^0*([1-9]\d{0,14}):0*([1-9]\d{0,14})$/.exec(place) ?? []
  if (!line)
    throw new UsageError(`\`--at\` takes a line and a column that count from 1, as in \`3:14\`, not \`${place}\``)
  request.tokens!.at = { line: Number(line), column: Number(column) }
}

function flagsOf(rows: readonly Row[], group: Flag['group']): Flag[] {
  return rows.map(([names, argument, help, apply]) => ({ names: names.split(' '), argument, group, help, apply }))
}

function configurationFlag({ name, type, flags, status, help }: Configuration): Flag {
  if (status !== 'used') return { names: flags, group: status, help }
  const argument = type === 'boolean' ? undefined : typeof type === 'string' ? 'VALUE' : type
  const apply = ({ config }: Request, value: string): void => {
    // The order of the keys decides between rivals such as `-8` and `-u`: the last one wins.
    delete config[name]
    config[name] = argument ? value : true
  }
  return { names: flags, argument, group: 'configuration', help, apply }
}

function limitFlag(limit: keyof Limits): Flag {
  return {
    names: [`--max-${limit.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`],
    argument: 'N',
    group: 'limit',
    help: `${LIMIT_HELP[limit]} (${DEFAULT_LIMITS[limit]}).`,
    apply({ limits }, value, name) {
      if (!/^\d+$/.test(value)) throw new UsageError(`\`${name}\` takes a whole number, not \`${value}\``)
      limits[limit] = Number(value)
    },
  }
}

/** Every flag but those for warnings. The parser and the help follow from this list. */
export const FLAGS: readonly Flag[] = [
  ...flagsOf(GENERAL, 'general'),
  ...flagsOf(OF_TOKENS, 'tokens'),
  ...CONFIGURATIONS.filter(({ flags }) => flags.length > 0).map(configurationFlag),
  ...(Object.keys(DEFAULT_LIMITS) as (keyof Limits)[]).map(limitFlag),
  ...IGNORED.map(([names, argument]): Flag => ({ names: names.split(' '), argument, group: 'ignored', help: '' })),
  ...REFUSED.map(([names, help]): Flag => ({ names: names.split(' '), group: 'refused', help })),
]
