import fs from 'node:fs'
import { parseArgs } from 'node:util'
import { didYouMean } from '@re2ts/core'
import { UsageError } from './failure.ts'
import { FLAGS, SHARED_WITH_TOKENS } from './flags.ts'
import { STANDARD_STREAM, type Request } from './request.ts'

const BY_NAME = new Map(FLAGS.flatMap((flag) => flag.names.map((name) => [name, flag] as const)))

/** `parseArgs` only has to know which flags take an argument. A short flag's key is its letter. */
const WITH_ARGUMENT = Object.fromEntries(
  [...BY_NAME].flatMap(([name, { argument }]) => (argument ? [[name.replace(/^-+/, ''), { type: 'string' }]] : [])),
) as Record<string, { type: 'string' }>

const TOKENS = 'tokens'

export function readArguments(args: readonly string[]): Request {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const isWarning = (argument: string, index: number): boolean => index < end && argument.startsWith('-W')
  // `-Wname` is one flag, where `parseArgs` would see a group of letters.
  const masked = args.map((argument, index) => (isWarning(argument, index) ? '-W' : argument))
  const { tokens } = parseArgs({ args: masked, options: WITH_ARGUMENT, strict: false, tokens: true })
  const words = tokens.flatMap((token) => (token.kind === 'positional' ? token.value : []))
  const flags = tokens.flatMap((token) => (token.kind === 'option' ? token.rawName : []))
  const isListing = args[0] === TOKENS && meansTokensCommand(words, flags)
  const request: Request = {
    includePaths: [],
    config: {},
    limits: {},
    warningFlags: args.filter(isWarning),
    ...(isListing && { tokens: {} }),
  }
  for (const token of tokens.slice(isListing ? 1 : 0)) {
    if (token.kind === 'positional') setInput(request, token.value)
    else if (token.kind === 'option-terminator' && args[token.index] !== '--') {
      throw new UsageError(`unknown option \`${args[token.index]}\`; see \`re2ts --help\``)
    } else if (token.kind === 'option' && !(token.rawName === '-W' && isWarning(args[token.index]!, token.index))) {
      applyFlag(request, token.rawName, token.value, token.inlineValue === true)
    }
  }
  // The second may lead to a file that the shell has opened, which must not be replaced.
  if (request.output === STANDARD_STREAM || request.output === '/dev/stdout') delete request.output
  if (!request.show) checkCombination(request)
  return request
}

/** A command line that can compile a file named `tokens`, such as `re2ts tokens -o FILE`, does that. */
function meansTokensCommand(words: readonly string[], flags: readonly string[]): boolean {
  const known = flags.flatMap((name) => BY_NAME.get(name) ?? [])
  if (words.length > 1 || known.some(({ group, names }) => group === 'tokens' || names.includes('--help'))) return true
  return flags.length === 0 && !(fs.existsSync(TOKENS) && !fs.statSync(TOKENS).isDirectory())
}

function setInput(request: Request, file: string): void {
  if (file === '') throw new UsageError('the name of the input file is empty')
  const { input, tokens } = request
  if (input === undefined) request.input = file
  else if (!tokens) {
    const advice = input === TOKENS ? 'to list tokens, write `tokens` before any flag' : 're2ts takes one at a time'
    throw new UsageError(`there are two input files, ${input} and ${file}; ${advice}`)
  } else if (tokens.file === undefined) tokens.file = file
  else throw new UsageError(`there are two files to scan, ${tokens.file} and ${file}; re2ts takes one at a time`)
}

function applyFlag(request: Request, name: string, value: string | undefined, isJoined: boolean): void {
  const flag = BY_NAME.get(name)
  if (!flag) {
    const known = [...BY_NAME].filter(([, { group }]) => group !== 'refused').map(([each]) => each)
    const hint = name.startsWith('--') ? didYouMean(name, known) : ''
    throw new UsageError(`unknown option \`${name}\`${hint || '; see `re2ts --help`'}`)
  }
  const { argument, group, help } = flag
  if (group === 'refused') throw new UsageError(`\`${name}\`: ${help}`)
  if (group === 'tokens' && !request.tokens)
    throw new UsageError(`\`${name}\` is an option of \`re2ts tokens SPEC INPUT\``)
  if (group === 'general' && request.tokens && !flag.names.some((each) => SHARED_WITH_TOKENS.includes(each))) {
    throw new UsageError(`\`re2ts tokens\` only prints to standard output, and takes no \`${name}\``)
  }
  if (!argument && value !== undefined) throw new UsageError(`\`${name}\` takes no argument`)
  if (argument) {
    const expected = typeof argument === 'string' ? argument : `one of ${argument.join(', ')}`
    const isStream = value === STANDARD_STREAM && flag.names.includes('--output')
    if (!value || (value.startsWith('-') && !isJoined && !isStream)) {
      throw new UsageError(`\`${name}\` needs an argument: ${expected}`)
    }
    if (typeof argument !== 'string' && !argument.includes(value)) {
      throw new UsageError(`\`${name}\` takes ${expected}, not \`${value}\``)
    }
  }
  flag.apply?.(request, value ?? '', name)
}

function checkCombination({ input = STANDARD_STREAM, output, depfile, watch, dot, sourceMap }: Request): void {
  if (depfile && !output) throw new UsageError('`--depfile` needs `-o`, which names the target of its rule')
  if (watch && input === STANDARD_STREAM) throw new UsageError('`--watch` needs an input file')
  if (watch && !output) throw new UsageError('`--watch` needs `-o`')
  if (dot && sourceMap) throw new UsageError('a drawing has no source map; leave out `--source-map` or `--emit-dot`')
}
