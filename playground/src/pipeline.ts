import type { Wording } from '@re2ts/core'
import { addToken, noTokens, type Problem, type Spec, type Token } from './model.ts'
import { specLine } from './spec-line.ts'
import { messageOf } from './text.ts'
import { Tokens } from './tokens.ts'
import type { Compiled } from './workers/compile.worker.ts'
import CompileWorker from './workers/compile.worker.ts?worker'
import type { Drawing, DrawingRequest } from './workers/draw.worker.ts'
import DrawWorker from './workers/draw.worker.ts?worker'
import type { Question, Subject, Survey } from './workers/inspect.worker.ts'
import InspectWorker from './workers/inspect.worker.ts?worker'
import type { Job, Outcome } from './workers/run.worker.ts'
import RunWorker from './workers/run.worker.ts?worker'
import { Service, TimeoutError } from './workers/service.ts'

/** The seconds that a step gets on top for a long input: one for each 50,000 code units. */
const extraSeconds = (input: string): number => Math.floor(input.length / 50_000)

const compiler = new Service<Spec, Compiled>(
  () => new CompileWorker(),
  () => 20,
)
const runner = new Service<Job, Outcome, Token>(
  () => new RunWorker(),
  ({ input }) => 5 + extraSeconds(input),
)
const painter = new Service<DrawingRequest, Drawing>(
  () => new DrawWorker(),
  () => 20,
)
const inspector = new Service<Question, Survey | Wording>(
  () => new InspectWorker(),
  ({ subject }) => 20 + extraSeconds(subject.input),
)

export interface Run {
  hasRun: boolean
  tokens: Tokens
  problems: Problem[]
  /** The name under which the spec exports the lexer that has run. */
  exported?: string | undefined
}

export const noRun = (input: string): Run => ({ hasRun: false, tokens: new Tokens(input, noTokens()), problems: [] })

export function surveyTokens(
  subject: Subject,
  { columns }: Tokens,
  exported: string | undefined,
  signal: AbortSignal,
): Promise<Survey> {
  const { types, starts, ends } = columns
  return inspector.call(
    { kind: 'survey', subject, tokens: { types, starts, ends }, exported },
    signal,
  ) as Promise<Survey>
}

export function explainPlace(subject: Subject, lexer: number, offset: number, signal: AbortSignal): Promise<Wording> {
  return inspector.call({ kind: 'explain', subject, lexer, offset }, signal) as Promise<Wording>
}

// Each step below turns its failures into results. It rejects only when its signal is aborted.

export async function compileSpec(spec: Spec, signal: AbortSignal): Promise<Compiled> {
  try {
    return await compiler.call(spec, signal)
  } catch (error) {
    signal.throwIfAborted()
    return { problems: [{ severity: 'error', message: `could not compile: ${messageOf(error)}` }] }
  }
}

export async function runScanner({ script, generated }: Compiled, input: string, signal: AbortSignal): Promise<Run> {
  if (script === undefined || !generated) return noRun(input)
  const early = noTokens()
  try {
    const { tokens, halt, exported } = await runner.call({ script, input }, signal, (token) => addToken(early, token))
    // Whatever the user's code left behind, timers and globals, goes with its worker.
    runner.stop()
    const problems = halt
      ? [{ severity: halt.severity, message: halt.message, line: specLine(generated.map, halt.place) }]
      : []
    return { hasRun: true, tokens: new Tokens(input, tokens), problems, exported }
  } catch (error) {
    signal.throwIfAborted()
    const hint = error instanceof TimeoutError ? '; look for an endless loop, or a rule that consumes nothing' : ''
    const problem: Problem = { severity: 'error', message: messageOf(error) + hint }
    return { hasRun: true, tokens: new Tokens(input, early), problems: [problem] }
  }
}

export async function drawAutomaton(request: DrawingRequest, signal: AbortSignal): Promise<Drawing> {
  try {
    return await painter.call(request, signal)
  } catch (error) {
    signal.throwIfAborted()
    return { reason: `Could not draw: ${messageOf(error)}` }
  }
}

/** Wraps a task so that each start aborts the run before it. */
export function latest(task: (signal: AbortSignal) => Promise<void>): { start(): void; abort(): void } {
  let controller = new AbortController()
  return {
    start() {
      controller.abort()
      const { signal } = (controller = new AbortController())
      task(signal).catch((error: unknown) => signal.aborted || reportError(error))
    },
    abort: () => controller.abort(),
  }
}
