import { textOf, type Span } from '../source/file.ts'

/** A piece of output that knows where it came from. */
export interface Fragment {
  readonly text: string
  /** Absent for tables and helpers, which stand for no place in the spec. */
  readonly span: Span | undefined
  /** The text is that of the span, so every character maps to its own place. Otherwise all map to the span's start. */
  readonly verbatim: boolean
  /** It starts the code of the block whose marker is `span`. In a scanner, a statement may follow it. */
  readonly opens?: 'scanner' | 'list'
}

export class Output {
  readonly fragments: Fragment[] = []

  generated(text: string, span: Span | undefined): void {
    if (text !== '') this.fragments.push({ text, span, verbatim: false })
  }

  open(opens: 'scanner' | 'list', text: string, marker: Span | undefined): void {
    if (text !== '') this.fragments.push({ text, span: marker, verbatim: false, opens })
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
}
