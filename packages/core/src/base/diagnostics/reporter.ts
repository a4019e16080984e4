import type { Span } from '../source/file.ts'
import { ensure } from '../support/maps.ts'
import { CompileError, createDiagnostic, type Diagnostic } from './diagnostic.ts'
import { warningLevel, type AdviceName, type WarningLevel, type WarningLevels, type WarningName } from './warnings.ts'

const MAX_ERRORS = 50

/** Unwinds to the nearest `attempt` after an error that leaves nothing sensible to return. */
class Abandoned extends Error {}

/** What a check found that is probably a mistake. */
export interface Advice {
  readonly span: Span
  readonly message: string
}

interface Silence {
  readonly span: Span
  readonly names: readonly WarningName[]
}

/** Collects diagnostics, so that a user sees several at once. */
export class Reporter {
  private readonly found: Diagnostic[] = []
  private readonly seen = new Set<string>()
  private readonly levels: WarningLevels
  private readonly asErrors: boolean
  /** By file, the stretches in which some warnings are not given. */
  private readonly silences = new Map<string, Silence[]>()
  /** The warnings that are not given at all while the work of `ignoring` runs. */
  private ignored: readonly WarningName[] = []
  private errors = 0

  constructor(levels: WarningLevels, asErrors: boolean) {
    this.levels = levels
    this.asErrors = asErrors
  }

  /** In the order of the text, within each file. */
  get diagnostics(): Diagnostic[] {
    const files = [...new Set(this.found.map(({ file }) => file))]
    return this.found.toSorted(
      (a, b) => files.indexOf(a.file) - files.indexOf(b.file) || a.line - b.line || a.column - b.column,
    )
  }

  levelOf(name: WarningName): WarningLevel {
    return warningLevel(name, this.levels, this.asErrors)
  }

  isOn(name: WarningName): boolean {
    return this.levelOf(name) !== 'off'
  }

  warn(span: Span, name: WarningName, message: string): void {
    const level = this.levelOf(name)
    if (level === 'off' || this.ignored.includes(name)) return
    const covers = (silence: Silence): boolean =>
      silence.names.includes(name) && silence.span.start <= span.start && span.start < silence.span.end
    if (!this.silences.get(span.file.name)?.some(covers))
      this.add(level === 'error' ? 'error' : 'warning', name, message, span)
  }

  /** From now on, gives none of these warnings for a place in the span. */
  silence(span: Span, names: readonly WarningName[]): void {
    if (names.length > 0) ensure(this.silences, span.file.name, () => []).push({ span, names })
  }

  /** Gives none of these warnings during some work, whatever their place. */
  ignoring<T>(names: readonly WarningName[], work: () => T): T {
    const outer = this.ignored
    this.ignored = [...outer, ...names]
    try {
      return work()
    } finally {
      this.ignored = outer
    }
  }

  /**
   * Runs a check that only exists to give a better message than the user's own tools would. It has no way to stop a
   * build: what it finds are warnings that `warningsAsErrors` leaves alone, and if it fails, it has found nothing.
   */
  advise(name: AdviceName, check: () => readonly Advice[]): void {
    if (!this.isOn(name)) return
    let found: readonly Advice[]
    try {
      found = check()
    } catch {
      return
    }
    for (const { span, message } of found) this.warn(span, name, message)
  }

  error(span: Span, code: string, message: string): void {
    this.add('error', code, message, span)
  }

  /** Reports an error and gives up on the piece of work that the nearest `attempt` runs. */
  fail(span: Span, code: string, message: string): never {
    this.error(span, code, message)
    throw new Abandoned()
  }

  /** Reports an error and gives up on the whole file. */
  abort(span: Span, code: string, message: string): never {
    this.error(span, code, message)
    throw new CompileError(this.diagnostics)
  }

  attempt<T>(work: () => T): T | undefined {
    try {
      return work()
    } catch (error) {
      if (error instanceof Abandoned) return undefined
      throw error
    }
  }

  throwIfFailed(): void {
    if (this.errors > 0) throw new CompileError(this.diagnostics)
  }

  private add(severity: Diagnostic['severity'], code: string, message: string, span: Span): void {
    // A definition or a reused rule is compiled once for each use, and reported once.
    const key = `${span.file.name}:${span.start}:${message}`
    if (this.seen.has(key)) return
    this.seen.add(key)
    this.found.push(createDiagnostic(severity, code, message, span))
    if (severity === 'error' && ++this.errors >= MAX_ERRORS) this.throwIfFailed()
  }
}
