// Only the user's own tools know which JavaScript a file is written in, so Babel tries each dialect that its name allows.
import { parse, type ParseError, type ParserPlugin } from '@babel/parser'
import type { Program } from '@babel/types'

export interface Language {
  readonly typed: boolean
  readonly jsx: boolean
}

export interface SyntaxFault {
  readonly offset: number
  readonly message: string
  /** The code may well be right: it needs another plugin, mixes kinds of decorators, or is too much for Babel. */
  readonly isDoubtful: boolean
}

export interface Parsed {
  /** Absent if parsing could not go on. */
  readonly program: Program | undefined
  /** What Babel passed over, or else the one fault that stopped it. */
  readonly faults: readonly SyntaxFault[]
  /** The first thing that Babel has objected to, also where that depends on the mode or on the host. */
  readonly objection?: SyntaxFault | undefined
}

const PROPOSALS: ParserPlugin[] = ['decoratorAutoAccessors', 'deferredImportEvaluation', 'sourcePhaseImports']
const DECORATORS: ParserPlugin[] = ['decorators', 'decorators-legacy']

/** Whether any other fault that Babel can pass over is one depends on strict mode, or on the host's settings. */
const ALWAYS_WRONG = new Set(['MissingSemicolon', 'IllegalBreakContinue', 'AwaitNotInAsyncContext'])

/** Parses a module or a script, in the dialect that fits it best. It never throws. */
export function parseCode(text: string, language: Language): Parsed {
  let best: Parsed | undefined
  for (const plugins of dialectsOf(language)) {
    const parsed = parseWith(text, plugins)
    if (parsed.faults.length === 0) return parsed
    if (!best || fitsBetter(parsed, best)) best = parsed
  }
  return best!
}

/** The likeliest comes first. A host can be set to read Flow or TypeScript in a file that is named as JavaScript. */
function dialectsOf({ typed, jsx }: Language): ParserPlugin[][] {
  const tags: ParserPlugin[] = jsx ? ['jsx'] : []
  const typescript: ParserPlugin[] = ['typescript', ...tags]
  const bases: ParserPlugin[][] = typed ? [typescript] : [tags, ['flow', ...tags], typescript]
  if (!typed && jsx) bases.push(['typescript'])
  return bases.flatMap((base) => DECORATORS.map((decorators) => [...base, decorators, ...PROPOSALS]))
}

function fitsBetter(one: Parsed, other: Parsed): boolean {
  if (one.program && other.program) return one.faults.length < other.faults.length
  if (one.program || other.program) return one.program !== undefined
  return one.faults[0]!.offset > other.faults[0]!.offset
}

function parseWith(text: string, plugins: ParserPlugin[]): Parsed {
  try {
    const { program, errors } = parse(text, {
      sourceType: 'unambiguous',
      errorRecovery: true,
      attachComment: false,
      allowReturnOutsideFunction: true,
      allowNewTargetOutsideFunction: true,
      plugins,
    })
    const faults = (errors ?? []).filter(({ reasonCode }) => ALWAYS_WRONG.has(reasonCode)).map(faultOf)
    return { program, faults, objection: errors?.[0] && faultOf(errors[0]) }
  } catch (error) {
    return { program: undefined, faults: [faultOf(error)] }
  }
}

/** Reads what Babel throws. Only a syntax error has a place; deep nesting, for one, overflows its stack. */
export function faultOf(error: unknown): SyntaxFault {
  const { pos, message, reasonCode, missingPlugin } = error as Error & Partial<ParseError> & { missingPlugin?: unknown }
  return {
    offset: pos ?? 0,
    message: missingPlugin ? 're2ts does not know this syntax' : message.replace(/\.? \(\d+:\d+\)$/, ''),
    isDoubtful: pos === undefined || missingPlugin !== undefined || /Decorator/.test(reasonCode ?? ''),
  }
}
