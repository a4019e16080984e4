import { parseArgs } from 'node:util'
import { didYouMean } from '@re2ts/core'
import { UsageError } from './failure.ts'
import { FLAGS } from './flags.ts'
import { STANDARD_STREAM, type Request } from './request.ts'

const BY_NAME = new Map(FLAGS.flatMap((flag) => flag.names.map((name) => [name, flag] as const)))

/** `parseArgs` only has to know which flags take an argument. A short flag's key is its letter. */
const WITH_ARGUMENT = Object.fromEntries(
  [...BY_NAME].flatMap(([name, { argument }]) => (argument ? [[name.replace(/^-+/, ''), { type: 'string' }]] : [])),
) as Record<string, { type: 'string' }>

export function readArguments(args: readonly string[]): Request {
  const end = args.includes('--') ? args.indexOf('--') : args.length
  const isWarning = (argument: string, index: number): boolean => index < end && argument.startsWith('-W')
  const request: Request = { includePaths: [], config: {}, limits: {}, warningFlags: args.filter(isWarning) }
  // `-Wname` is one flag, where `parseArgs` would see a group of letters.
  const masked = args.map((argument, index) => (isWarning(argument, index) ? '-W' : argument))
  const { tokens } = parseArgs({ args: masked, options: WITH_ARGUMENT, strict: false, tokens: true })
  for (const token of tokens) {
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

function setInput(request: Request, file: string): void {
  if (file === '') throw new UsageError('the name of the input file is empty')
  if (request.input !== undefined) {
    throw new UsageError(`there are two input files, ${request.input} and ${file}; re2ts takes one at a time`)
  }
  request.input = file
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
