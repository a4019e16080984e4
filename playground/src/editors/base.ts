import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { EditorState, type Extension } from '@codemirror/state'
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view'

// The colours are the style sheet's variables, so one theme serves for light and dark.
const theme = EditorView.theme({
  '&': { height: '100%', fontSize: '13px' },
  '&.cm-focused': { outline: 'none' },
  '.cm-scroller': { fontFamily: 'var(--mono)', lineHeight: '1.6' },
  '.cm-content': { padding: '10px 0' },
  '.cm-gutters': { background: 'var(--pane)', color: 'var(--faint)', border: 'none' },
  '.cm-lineNumbers .cm-gutterElement': { minWidth: '40px', padding: '0 10px 0 6px' },
  '.cm-cursor': { borderLeftColor: 'var(--ink)' },
  '.cm-selectionBackground, &.cm-focused > .cm-scroller > .cm-selectionLayer .cm-selectionBackground': {
    background: 'var(--selection)',
  },
  '.cm-tooltip': { background: 'var(--pane)', border: '1px solid var(--border)', maxWidth: 'min(60ch, 90vw)' },
})

export function viewing(label: string): Extension {
  return [
    theme,
    lineNumbers(),
    highlightSpecialChars(),
    drawSelection(),
    keymap.of(defaultKeymap),
    EditorView.contentAttributes.of({ 'aria-label': label }),
  ]
}

/** What the editors of the spec and of the input have in common. */
export class Editor {
  protected readonly view: EditorView
  private readonly extensions: Extension

  constructor(parent: HTMLElement, onChange: () => void, extensions: Extension) {
    this.view = new EditorView({ parent })
    this.extensions = [
      extensions,
      history(),
      keymap.of(historyKeymap),
      EditorView.lineWrapping,
      EditorView.updateListener.of((update) => update.docChanged && onChange()),
    ]
  }

  get text(): string {
    return this.view.state.doc.toString()
  }

  /** Starts afresh, without the old text's history or marks. */
  load(doc: string): void {
    this.view.setState(EditorState.create({ doc, extensions: this.extensions }))
    this.view.scrollDOM.scrollTo(0, 0)
  }

  protected select(from: number, to: number): void {
    const { view } = this
    const [anchor, head] = [Math.min(from, view.state.doc.length), Math.min(to, view.state.doc.length)]
    view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) })
    view.focus()
  }
}
