import { typescriptLanguage } from '@codemirror/lang-javascript'
import { HighlightStyle, syntaxHighlighting } from '@codemirror/language'
import { EditorState } from '@codemirror/state'
import { EditorView } from '@codemirror/view'
import { tags } from '@lezer/highlight'
import { viewing } from './base.ts'

const colours = HighlightStyle.define([
  { tag: tags.comment, class: 'syntax-comment' },
  { tag: tags.keyword, class: 'syntax-keyword' },
  { tag: [tags.string, tags.regexp], class: 'syntax-string' },
  { tag: [tags.number, tags.bool, tags.null], class: 'syntax-number' },
  { tag: tags.labelName, class: 'syntax-tag' },
])

/** Shows the generated code. */
export class CodeViewer {
  private readonly view: EditorView

  constructor(parent: HTMLElement) {
    const extensions = [
      viewing('Generated code'),
      EditorState.readOnly.of(true),
      typescriptLanguage,
      syntaxHighlighting(colours),
    ]
    this.view = new EditorView({ parent, extensions })
  }

  /** The reader keeps their place: only what follows the first difference changes. `undefined` keeps the old code. */
  show(code: string | undefined): void {
    if (code === undefined) return
    const old = this.view.state.doc.toString()
    let from = 0
    while (from < old.length && old[from] === code[from]) from++
    this.view.dispatch({ changes: { from, to: old.length, insert: code.slice(from) } })
  }
}
