import type { Problem, Spec, Token } from './model.ts'
import { specLine } from './spec-line.ts'
import { messageOf } from './text.ts'
import type { Compiled } from './workers/compile.worker.ts'
import CompileWorker from './workers/compile.worker.ts?worker'
import type { Drawing } from './workers/draw.worker.ts'
import DrawWorker from './workers/draw.worker.ts?worker'
import type { Halt, Job } from './workers/run.worker.ts'
import RunWorker from './workers/run.worker.ts?worker'
import { Service, TimeoutError } from './workers/service.ts'

const compiler = new Service<Spec, Compiled>(() => new CompileWorker(), 20)
const runner = new Service<Job, Halt | undefined, Token[]>(() => new RunWorker(), 5)
const painter = new Service<Spec, Drawing>(() => new DrawWorker(), 20)

// Each step here turns its failures into results. It rejects only when its signal is aborted.

export async function compileSpec(spec: Spec, signal: AbortSignal): Promise<Compiled> {
  try {
    return await compiler.call(spec, signal)
  } catch (error) {
    signal.throwIfAborted()
    return { problems: [{ severity: 'error', message: `could not compile: ${messageOf(error)}` }] }
  }
}

export async function runScanner(
  { script, generated }: Compiled,
  input: string,
  signal: AbortSignal,
): Promise<{ tokens: Token[]; problems: Problem[] }> {
  const tokens: Token[] = []
  if (script === undefined || !generated) return { tokens, problems: [] }
  try {
    const halt = await runner.call({ script, input }, signal, (found) => tokens.push(...found))
    // Whatever the user's code left behind, timers and globals, goes with its worker.
    runner.stop()
    if (!halt) return { tokens, problems: [] }
    const { place, ...problem } = halt
    return { tokens, problems: [{ ...problem, line: specLine(generated.map, place) }] }
  } catch (error) {
    signal.throwIfAborted()
    const hint = error instanceof TimeoutError ? '; look for an endless loop, or a rule that consumes nothing' : ''
    return { tokens, problems: [{ severity: 'error', message: messageOf(error) + hint }] }
  }
}

export async function drawAutomaton(spec: Spec, signal: AbortSignal): Promise<Drawing> {
  try {
    return await painter.call(spec, signal)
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
