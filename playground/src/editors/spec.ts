import { indentWithTab } from '@codemirror/commands'
import { setDiagnostics } from '@codemirror/lint'
import { RangeSetBuilder, type EditorState, type Text } from '@codemirror/state'
import { Decoration, EditorView, keymap, placeholder, type DecorationSet } from '@codemirror/view'
import { byId } from '../dom.ts'
import type { Problem } from '../model.ts'
import { Editor, viewing } from './base.ts'
import { tokenize } from './highlight.re.ts'

/** Scanning is fast enough to start again from the top on every keystroke. */
function highlight(doc: Text): DecorationSet {
  const marks = new RangeSetBuilder<Decoration>()
  for (const { type, start, end } of tokenize(doc.toString())) {
    marks.add(start, end, Decoration.mark({ class: `syntax-${type}` }))
  }
  return marks.finish()
}

/** The word or the character at a problem's place, or else its whole line. */
function rangeOf(state: EditorState, line: number, column: number | undefined): { from: number; to: number } {
  // Problems count lines as JavaScript does, which ends one at two more characters than the editor.
  const lines = state.doc.toString().split(/[\n\u2028\u2029]/, line)
  const text = lines.pop()!
  const from = lines.reduce((sum, { length }) => sum + length + 1, 0)
  const to = from + text.length
  if (column === undefined) return { from: to - text.trimStart().length, to }
  const start = Math.min(from + column - 1, to)
  return { from: start, to: Math.max(state.wordAt(start)?.to ?? 0, Math.min(start + 1, to)) }
}

const INVITATION = 'Write or paste a spec that exports a lexer or a function `tokenize`.'

/** JavaScript reads CRLF as a line feed, even in a template, so the editor's change does no harm. The user is told all the same. */
function announceLineEnds(pasted: string): string {
  byId('line-ends').hidden = !pasted.includes('\r')
  return pasted
}

export class SpecEditor extends Editor {
  constructor(parent: HTMLElement, onChange: () => void) {
    super(parent, onChange, [
      viewing('Spec'),
      keymap.of([indentWithTab]),
      placeholder(INVITATION),
      EditorView.clipboardInputFilter.of(announceLineEnds),
      EditorView.decorations.compute(['doc'], (state) => highlight(state.doc)),
    ])
  }

  override load(doc: string): void {
    super.load(announceLineEnds(doc))
  }

  showProblems(problems: readonly Problem[]): void {
    const { state } = this.view
    const diagnostics = problems.flatMap(({ severity, message, code, line, column }) =>
      line === undefined ? [] : { severity, message, source: code, ...rangeOf(state, line, column) },
    )
    this.view.dispatch(setDiagnostics(state, diagnostics))
  }

  reveal({ line, column }: Pick<Problem, 'line' | 'column'>): void {
    if (line === undefined) return
    const { from, to } = rangeOf(this.view.state, line, column)
    this.select(from, to)
    this.focus()
  }
}
