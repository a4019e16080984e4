import { textOf, type Span } from '../source/file.ts'

/** A piece of output that knows where it came from. */
export interface Fragment {
  readonly text: string
  /** Absent for tables and helpers, which stand for no place in the spec. */
  readonly span: Span | undefined
  /** The text is that of the span, so every character maps to its own place. Otherwise all map to the span's start. */
  readonly verbatim: boolean
}

export class Output {
  readonly fragments: Fragment[] = []

  generated(text: string, span: Span | undefined): void {
    if (text !== '') this.fragments.push({ text, span, verbatim: false })
  }

  copy(span: Span): void {
    if (span.end > span.start) this.fragments.push({ text: textOf(span), span, verbatim: true })
  }

  append(other: Output): void {
    for (const fragment of other.fragments) this.fragments.push(fragment)
  }

  toString(): string {
    return this.fragments.map(({ text }) => text).join('')
  }

  /** Each distinct piece of generated text once, to search for the names that it uses. */
  generatedText(): string {
    const pieces = new Set<string>()
    for (const { text, verbatim } of this.fragments) if (!verbatim) pieces.add(text.trim())
    return [...pieces].join('\n')
  }
}
