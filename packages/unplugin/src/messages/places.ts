// Leads a place in a host's message back to the spec.
import { createSourceFile, Lines, type SourceFile, type Span } from '@re2ts/core'
import { traceSpan, type Generated } from '@re2ts/host'
import { WITNESS } from '../common/witness.ts'
import type { Sighting } from './frames.ts'

/** Without the quotes and the punctuation that a tool may change when it prints code anew. */
const TOKEN = /[\p{ID_Continue}$]+|[^\s;,'"`()]/gu
const UNDERLINED = /[\p{ID_Continue}$]+|(['"]).*?\1|/uy
/** This many tokens on each side of a place tell it from others like it. */
const CONTEXT = 40

const squeeze = (text: string): string => text.replace(/\s+/g, '')

/** The places of one compiled spec. */
export class Places {
  readonly file: string
  private readonly generated: Generated
  private readonly code: SourceFile

  constructor(file: string, generated: Generated) {
    this.file = file
    this.generated = generated
    this.code = createSourceFile(file, generated.code)
  }

  /** The origin of a line from 1 and a column from 0 in the generated code. A table has none. */
  at(line: number, column: number): Span | undefined {
    return line > this.code.lines.count ? undefined : this.originOf(this.code.lines.offsetOf(line - 1, column))
  }

  /** The origin of what a frame shows. `column` is that of the mark, if the host says, and is more exact. */
  of(sighting: Sighting, column?: number): Span | undefined {
    const { line, before } = sighting
    if (shows(sighting, this.code.lines)) {
      const text = this.code.lines.textOf(line - 1)
      if (squeeze(text) === squeeze(sighting.rows.get(line)!)) return this.at(line, column ?? columnAfter(before, text))
    }
    // The frame may be the spec's already.
    if (this.generated.map.sourcesContent.some((text) => shows(sighting, new Lines(text)))) return undefined
    const offset = this.align(sighting)
    return offset === undefined ? undefined : this.originOf(offset)
  }

  /** The origin of the specifier in an import. */
  ofImport(specifier: string): Span | undefined {
    const imports = this.code.text.matchAll(/(?<=\b(?:from|import|require)\s*\(?\s*)(['"`])(.*?)\1/g)
    for (const { 2: name, index } of imports) if (name === specifier) return this.originOf(index)
    return undefined
  }

  private originOf(start: number): Span | undefined {
    UNDERLINED.lastIndex = start
    const span = { file: this.code, start, end: start + UNDERLINED.exec(this.code.text)![0].length }
    const origin = traceSpan(span, this.generated.map)
    return origin === span ? undefined : origin
  }

  /**
   * Finds the place in the generated code for a frame of what a later tool has made of it, as by stripping types. Hosts
   * seldom have a map for that step, so it takes the token at the mark where most of the tokens around it agree.
   */
  private align({ rows, line, before }: Sighting): number | undefined {
    const tokensOf = (wanted: (number: number) => boolean): string[] =>
      [...rows].flatMap(([number, text]) => (wanted(number) ? (text.match(TOKEN) ?? []) : []))
    const shown = tokensOf(() => true)
    const marked = tokensOf((number) => number < line).length + (before.match(TOKEN)?.length ?? 0)
    const tokens = [...this.code.text.matchAll(TOKEN)]
    const agreeing = (index: number, step: 1 | -1): number => {
      let count = 0
      for (let at = step; count < CONTEXT && shown[marked + at] !== undefined; at += step, count++) {
        if (tokens[index + at]?.[0] !== shown[marked + at]) break
      }
      return count
    }
    const distance = (offset: number): number => Math.abs(this.code.lines.positionOf(offset).line + 1 - line)
    const [best, second] = tokens
      .flatMap(({ 0: text, index: offset }, index) =>
        text === shown[marked] ? { offset, score: agreeing(index, -1) + agreeing(index, 1) } : [],
      )
      .sort((a, b) => b.score - a.score || distance(a.offset) - distance(b.offset))
    if (!best || (second && best.score === 0)) return undefined
    const isAtQuote = /^\s*['"`]/.test(rows.get(line)!.slice(before.length))
    return isAtQuote && /['"`]/.test(this.code.text[best.offset - 1] ?? '') ? best.offset - 1 : best.offset
  }
}

/** A host may cut a long line short. */
function shows({ rows }: Sighting, lines: Lines): boolean {
  return [...rows].every(([number, text]) => {
    const [shown, whole] = [squeeze(text), squeeze(lines.textOf(number - 1))]
    return (
      shown === whole ||
      (text.length > 60 && whole.includes(shown.replace(/^(?:\.{3}|…)|(?:\.{3}|…)$/g, ''))) ||
      text.includes(WITNESS)
    )
  })
}

/** The column in a line that follows the same characters as `before` has, apart from white space. */
function columnAfter(before: string, line: string): number {
  return [...line.matchAll(/\S/g)][squeeze(before).length]?.index ?? line.length
}
