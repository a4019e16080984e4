import { defaultKeymap, history, historyKeymap } from '@codemirror/commands'
import { openSearchPanel, search, searchKeymap } from '@codemirror/search'
import { EditorState, type Extension } from '@codemirror/state'
import { drawSelection, EditorView, highlightSpecialChars, keymap, lineNumbers } from '@codemirror/view'
import { element } from '../dom.ts'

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
  '.cm-specialChar': { color: 'var(--muted)' },
  '.cm-placeholder': { color: 'var(--muted)', textIndent: '0', marginLeft: '0' },
  '.cm-panels': { background: 'var(--hover)', color: 'inherit' },
  '.cm-panels-top': { borderBottom: '1px solid var(--border)' },
  '.cm-panel.cm-search': { padding: '4px 34px 4px 10px' },
  '.cm-panel.cm-search label': {
    display: 'inline-flex',
    alignItems: 'center',
    verticalAlign: 'middle',
    fontSize: '12px',
  },
  '.cm-panel.cm-search [name=close]': { top: '4px', padding: '2px 8px', color: 'inherit', fontSize: '16px' },
  '.cm-textfield, .cm-button, .cm-button:active': {
    padding: '2px 8px',
    border: '1px solid var(--border)',
    borderRadius: '7px',
    background: 'var(--pane)',
    fontSize: '12px',
  },
  // This button selects every match, and these editors have only one selection.
  '.cm-search [name=select]': { display: 'none' },
  '.cm-textfield': { cursor: 'text' },
  '.cm-searchMatch': { background: 'color-mix(in srgb, var(--yellow) 30%, transparent)' },
  '.cm-searchMatch-selected': { outline: '1px solid var(--yellow)' },
  '.cm-tooltip': { background: 'var(--pane)', border: '1px solid var(--border)', maxWidth: 'min(60ch, 90vw)' },
})

/** Many fonts have no picture for a carriage return. */
function showSpecial(code: number, description: string | null, picture: string): HTMLElement {
  const shown = code === 0x0d ? '\\r' : picture
  return Object.assign(element('span', 'cm-specialChar', shown), { title: description })
}

export function viewing(label: string): Extension {
  return [
    theme,
    lineNumbers(),
    highlightSpecialChars({ render: showSpecial }),
    drawSelection(),
    search({ top: true, scrollToMatch: (range) => EditorView.scrollIntoView(range, { y: 'center' }) }),
    keymap.of([...searchKeymap, ...defaultKeymap]),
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

  focus(): void {
    this.view.focus()
  }

  search(): void {
    openSearchPanel(this.view)
  }

  protected select(from: number, to: number): void {
    const { view } = this
    const [anchor, head] = [Math.min(from, view.state.doc.length), Math.min(to, view.state.doc.length)]
    view.dispatch({ selection: { anchor, head }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) })
  }
}
