import type { Node } from '@babel/types'
import { overLimit } from '../../base/config/limits.ts'
import type { Span } from '../../base/source/file.ts'
import { describe, fail, Refusal, type Datum } from '../../constants/data.ts'
import type { Run } from '../../constants/run.ts'
import type { Site } from '../../host/module.ts'
import { spanOfNode } from '../../host/parse.ts'
import { ORDERED_OPTIONS, type Property, type ArgumentValue } from './value.ts'

/** Has the interpreter work out the arguments of one lexer, and turns its results into values for its rules. */
export class Constants {
  private readonly run: Run
  private readonly call: Site
  /** States share what is spread into them. A value that is being converted has no result yet. */
  private readonly converted = new Map<Datum, ArgumentValue | undefined>()

  constructor(run: Run, call: Site) {
    this.run = run
    this.call = call
  }

  /** `toRule` is the number of names that lead from the value to a rule. */
  valueOf(expression: Node, toRule = Infinity): ArgumentValue {
    const { run, call } = this
    const span = spanOfNode(call.module.host, expression)
    try {
      return this.reported(() => run.apart(call, (frame) => this.convert(run.evaluate(expression, frame), toRule)))
    } catch (error) {
      // Long chains of constants or of calls can exhaust the stack within the limits.
      if (!(error instanceof RangeError)) throw error
      return run.reporter.abort(
        span,
        'limit',
        `working this out is too much for the JavaScript engine (${error.message})`,
      )
    }
  }

  private reported(work: () => ArgumentValue): ArgumentValue {
    try {
      return work()
    } catch (error) {
      if (!(error instanceof Refusal)) throw error
      return this.run.reporter.fail(error.span, error.code, error.message)
    }
  }

  private convert(datum: Datum, toRule: number): ArgumentValue {
    if (this.converted.has(datum)) return this.converted.get(datum) ?? fail(datum.span, 'this holds itself')
    this.converted.set(datum, undefined)
    try {
      const value = this.build(datum, toRule)
      this.converted.set(datum, value)
      return value
    } catch (error) {
      this.converted.delete(datum)
      throw error
    }
  }

  private build(datum: Datum, toRule: number): ArgumentValue {
    const { run } = this
    const { span } = datum
    switch (datum.kind) {
      case 'primitive':
        if (datum.value === undefined) return { kind: 'undefined', span }
        if (typeof datum.value === 'boolean') return { kind: 'boolean', value: datum.value, span }
        if (typeof datum.value === 'number') return { kind: 'number', value: datum.value, span }
        if (datum.value === null) return { kind: 'null', span }
        if (typeof datum.value !== 'string') break
        this.checkSize(datum.value.length, span)
        return { kind: 'string', text: datum.value, span }
      case 'regexp':
        return { kind: 'regexp', literal: `/${datum.source}/${datum.flags}`, span }
      case 're2c':
        return { kind: 're2c', span }
      case 'array': {
        this.checkSize(datum.items.length, span)
        const items = run.itemsOf(datum, span, (change) => !change.onlyReorders)
        return { kind: 'array', items: items.map((item) => this.convert(item, Infinity)), span }
      }
      case 'object':
      case 'namespace': {
        const properties = new Map<string, Property>()
        for (const [name, field] of run.fieldsOf(datum, span)) {
          const value = run.reporter.attempt(() => this.reported(() => this.convertField(name, field.value, toRule)))
          if (value) properties.set(name, { span: field.span, value })
        }
        return { kind: 'object', properties, span }
      }
    }
    return { kind: 'other', what: describe(datum), span }
  }

  private convertField(name: string, datum: Datum, toRule: number): ArgumentValue {
    const isOrdered = toRule === 0 && ORDERED_OPTIONS.includes(name) && datum.kind === 'array'
    // Unlike a list of patterns, such a list is changed by `sort` and `reverse`.
    if (isOrdered) this.run.checkUnchanged(datum, datum.span)
    return this.convert(datum, toRule - 1)
  }

  /** Each character and each pattern takes a state. */
  private checkSize(size: number, span: Span): void {
    const { limits, reporter } = this.run
    if (size > limits.nfaStates)
      reporter.abort(span, 'limit', `this constant is too large; ${overLimit(limits, 'nfaStates')}`)
  }
}
