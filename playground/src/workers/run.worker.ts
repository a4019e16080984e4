import * as features from 're2ts/features'
import * as runtime from 're2ts/runtime'
import * as small from 're2ts/small'
import { addToken, noTokens, type Token, type TokenColumns } from '../model.ts'
import type { Place } from '../spec-line.ts'
import { plural, shorten, shortType } from '../text.ts'
import { serve } from './service.ts'

export interface Job {
  script: string
  input: string
}

/** Why a run ended early. */
interface Halt {
  severity: 'error' | 'warning'
  message: string
  place?: Place
}

export interface Outcome {
  tokens: TokenColumns
  halt?: Halt | undefined
  /** The name of the export, if a lexer has run. */
  exported?: string | undefined
}

/** No real scanner gives more, so these limits stop only a loop that yields for ever. */
const maxTokens = (input: string): number => Math.max(10_000, 4 * input.length)
const MAX_TYPES = 10_000
const EARLY_TOKENS = 500
const MAX_LOGS = 1000
const SCRIPT_NAME = 'playground-scanner.js'
const ENTRIES: Record<string, object> = { 're2ts/runtime': runtime, 're2ts/small': small, 're2ts/features': features }

/** The spec does not do what the playground expects of it. */
class UsageError extends Error {}

async function load(script: string): Promise<{ tokenize(input: string): unknown; exported?: string }> {
  const exports: Record<string, unknown> = {}
  const require = (name: string): unknown => {
    if (Object.hasOwn(ENTRIES, name)) return ENTRIES[name]
    throw new UsageError(`the playground cannot import '${name}'; it has only 're2ts/runtime' and 're2ts/small'`)
  }
  // Unlike `new Function`, this adds no line above the script, so stack traces keep their line numbers.
  // oxlint-disable-next-line no-eval
  await globalThis.eval(`(async (exports, require) => {${script}\n})\n//# sourceURL=${SCRIPT_NAME}`)(exports, require)
  if (typeof exports.tokenize === 'function') return { tokenize: exports.tokenize as (input: string) => unknown }
  for (const exported of ['default', ...Object.keys(exports)]) {
    const lexer = exports[exported]
    if (isLexer(lexer)) return { tokenize: (input) => lexer.tokenize(input), exported }
  }
  throw new UsageError(
    'export a function `tokenize(input: string)` that yields `{ type, start, end }` for each token, or export a lexer',
  )
}

function isLexer(value: unknown): value is runtime.Lexer {
  return typeof (value as Partial<runtime.Lexer> | undefined)?.tokenize === 'function'
}

function describe(value: unknown): string {
  try {
    if (typeof value === 'bigint') return `${value}n`
    if (typeof value === 'number') return String(value)
    const json = JSON.stringify(value, (_, inner: unknown) => (typeof inner === 'bigint' ? `${inner}n` : inner), 1)
    return shorten(json?.replace(/\n */g, ' ') ?? String(value), 200)
  } catch {
    return '(cannot be shown)'
  }
}

function checkToken(value: unknown, input: string): Token {
  const { length } = input
  const { type, start, end, ...rest } = Object(value) as Record<string, unknown>
  const isOffset = (offset: unknown): offset is number => Number.isInteger(offset)
  if ((typeof type !== 'string' && typeof type !== 'number') || !isOffset(start) || !isOffset(end)) {
    throw new UsageError(`a token must be \`{ type, start, end }\`, but \`tokenize\` gave ${describe(value)}`)
  }
  if (start < 0 || end < start || end > length) {
    throw new UsageError(`a token must have 0 ≤ start ≤ end ≤ ${length}, but \`tokenize\` gave ${describe(value)}`)
  }
  // The text has a column of its own.
  if (rest.text === input.slice(start, end)) delete rest.text
  const detail = Object.entries(rest).map(([name, each]) => `${name}: ${describe(each)}`)
  return { type: shortType(String(type)), start, end, detail: shorten(detail.join(', '), 300) }
}

function haltOf(error: unknown): Halt {
  const [, line, column] = String((error as Error | undefined)?.stack).match(`${SCRIPT_NAME}:(\\d+):(\\d+)`) ?? []
  const thrown = error instanceof Error ? String(error) : `uncaught ${describe(error)}`
  return {
    severity: 'error',
    message: shorten(error instanceof UsageError ? error.message : thrown, 500),
    place: line ? { line: Number(line), column: Number(column) } : undefined,
  }
}

/** The browser keeps every console message, so a loop that logs could swamp it before the time is up. */
function limitConsole(): void {
  let left = MAX_LOGS
  for (const name of ['debug', 'dir', 'error', 'info', 'log', 'table', 'trace', 'warn'] as const) {
    const original: (...values: unknown[]) => void = console[name].bind(console) as () => void
    console[name] = (...values: unknown[]) => void (left-- > 0 && original(...values))
  }
}

async function scan({ script, input }: Job, outcome: Outcome, send: (token: Token) => void): Promise<Halt | undefined> {
  const { tokenize, exported } = await load(script)
  outcome.exported = exported
  const tokens = Object(await tokenize(input)) as Iterable<unknown> | AsyncIterable<unknown>
  if (!(Symbol.iterator in tokens || Symbol.asyncIterator in tokens)) {
    throw new UsageError('`tokenize` must be a generator, or return an array of tokens')
  }
  const stopAt = (limit: string): Halt => ({ severity: 'warning', message: `stopped at the limit of ${limit}` })
  const types = new Set<string>()
  let count = 0
  for await (const value of tokens) {
    if (count === maxTokens(input)) return stopAt(`${plural(count, 'token')} for an input of this length`)
    const token = checkToken(value, input)
    if (types.add(token.type).size > MAX_TYPES) return stopAt(plural(MAX_TYPES, 'type'))
    addToken(outcome.tokens, token)
    // The first tokens are also sent as they come, so that the page has them even if an endless loop follows.
    // A message for each of the rest would keep the page busy.
    if (count++ < EARLY_TOKENS) send(token)
  }
  return undefined
}

serve(async (job: Job, send: (token: Token) => void): Promise<Outcome> => {
  limitConsole()
  const outcome: Outcome = { tokens: noTokens() }
  outcome.halt = await scan(job, outcome, send).catch(haltOf)
  return outcome
})
