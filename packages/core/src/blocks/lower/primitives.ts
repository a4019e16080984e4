import { stringOf, valueOf, type Config } from '../../base/config/assign.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { Span } from '../../base/source/file.ts'
import type { Settings } from '../../re2c/expressions/settings.ts'
import type { Operation } from './operations.ts'
import { member, named, type Snippet, type CodeValue } from './values.ts'

type Arguments = Readonly<Record<string, CodeValue>>

/** Cuts a template at each `@@{name}`, which stands for that argument, and at each bare `@@`, for the first. */
export function cutTemplate<T>(
  template: string,
  sigil: string,
  values: Readonly<Record<string, T>>,
): { texts: string[]; operands: T[] } {
  const names = Object.keys(values)
  if (names.length === 0 || sigil === '') return { texts: [template], operands: [] }
  const marker = sigil.replace(/[^\w]/g, '\\$&')
  const choice = names.join('|')
  const pieces = template.split(new RegExp(`${marker}\\{(${choice})\\}|(?!.${marker}\\{(?:${choice})\\})${marker}`))
  return {
    texts: pieces.filter((_, i) => i % 2 === 0),
    operands: pieces.filter((_, i) => i % 2 === 1).map((name: string | undefined) => values[name ?? names[0]!]!),
  }
}

export function asStatement(value: Snippet): Operation[] {
  const isEmpty = value.operands.length === 0 && value.texts[0] === '' && value.argumentCount === undefined
  return isEmpty ? [] : [{ kind: 'primitive', value }]
}

/** The names and pieces of code that the user has configured. */
export class Primitives {
  private readonly config: Config
  private readonly settings: Settings
  private readonly block: Span
  private readonly reporter: Reporter

  constructor(settings: Settings, block: Span, reporter: Reporter) {
    this.settings = settings
    this.config = settings.config
    this.block = block
    this.reporter = reporter
  }

  name(configuration: string): string {
    return stringOf(this.config, configuration)
  }

  isOn(configuration: string): boolean {
    return valueOf(this.config, configuration) === true
  }

  has(configuration: string): boolean {
    return this.config.has(configuration)
  }

  /** A name as a field of the record, if that API is in use. */
  field(name: string): CodeValue {
    return this.settings.api === 'record' ? member(named(this.name('yyrecord')), name) : named(name)
  }

  /** `YYCURSOR` and its kind are fields of the record until they are configured. */
  place(configuration: string): CodeValue {
    return this.has(configuration) ? named(this.name(configuration)) : this.field(this.name(configuration))
  }

  snippet(configuration: string, values: Arguments = {}): Snippet {
    const template = this.name(configuration)
    if (template === '' && !this.has(configuration)) {
      this.reporter.error(
        this.block,
        'missing-primitive',
        `this block needs the primitive \`${configuration}\`; add \`re2c:${configuration} = "…";\``,
      )
    }
    const own = `${configuration}@${Object.keys(values)[0]}`
    const sigil = this.name(this.has(own) ? own : 'api:sigil')
    return { kind: 'snippet', ...cutTemplate(template.trim(), sigil, values), isName: false }
  }

  statement(configuration: string, values?: Arguments): Operation[] {
    return asStatement(this.snippet(configuration, values))
  }
}
