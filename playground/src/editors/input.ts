import {
  ChangeSet,
  EditorSelection,
  EditorState,
  StateEffect,
  StateField,
  type ChangeDesc,
  type Range,
} from '@codemirror/state'
import { Decoration, EditorView, ViewPlugin, type DecorationSet, type ViewUpdate } from '@codemirror/view'
import type { Look } from '../colours.ts'
import type { Token } from '../model.ts'
import type { Tokens } from '../tokens.ts'
import { Editor, viewing } from './base.ts'

interface Paint {
  tokens: Tokens
  markOf: (type: string) => Decoration
  /** The edits since the run. Until the next one, the colours move with the text. */
  changes: ChangeDesc
}

const setPaint = StateEffect.define<Paint>()
const paint = StateField.define<Paint | undefined>({
  create: () => undefined,
  update: (old, { effects, changes }) =>
    effects.find((effect) => effect.is(setPaint))?.value ??
    (old && !changes.empty ? { ...old, changes: old.changes.composeDesc(changes) } : old),
})

/** Only the text in view gets marks, so a large input costs no more than a small one. */
function marksInView({ state, visibleRanges }: EditorView): DecorationSet {
  const { tokens, markOf, changes } = state.field(paint) ?? {}
  if (!tokens || !markOf || !changes) return Decoration.none
  const back = changes.invertedDesc
  const marks: Range<Decoration>[] = []
  for (const range of visibleRanges) {
    for (const { index, from, to } of tokens.spans(back.mapPos(range.from, 1), back.mapPos(range.to, -1))) {
      marks.push(markOf(tokens.get(index).type).range(from, to))
    }
  }
  return Decoration.set(marks, true).map(changes)
}

const colours = ViewPlugin.define(
  (view) => ({
    marks: marksInView(view),
    update(update: ViewUpdate) {
      const isRepainted = update.state.field(paint) !== update.startState.field(paint)
      if (isRepainted || update.viewportChanged) this.marks = marksInView(update.view)
    },
  }),
  { decorations: ({ marks }) => marks },
)

const setOutline = StateEffect.define<DecorationSet>()
const outline = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(setOutline))?.value ?? old.map(changes),
  provide: (field) => EditorView.outerDecorations.from(field),
})

/** A click puts the cursor at the nearest edge of a character, which may be its right one. */
function characterAt(view: EditorView, { clientX: x, clientY: y }: MouseEvent): number {
  const edge = view.posAtCoords({ x, y }, false)
  const before = edge > view.state.doc.lineAt(edge).from && view.moveByChar(EditorSelection.cursor(edge), false).head
  const box = before !== false && view.coordsForChar(before)
  return box && x >= box.left && x < box.right && y >= box.top - 4 && y <= box.bottom + 4 ? before : edge
}

/** The cursor at the end of a line stands between CR and LF. What is typed there goes before both. */
const typeBeforeCrlf = EditorView.inputHandler.of((view, from, to, insert) => {
  if (view.composing || from !== to || from === 0 || view.state.doc.sliceString(from - 1, from + 1) !== '\r\n')
    return false
  const selection = { anchor: from - 1 + insert.length }
  view.dispatch({ changes: { from: from - 1, insert }, selection, userEvent: 'input.type', scrollIntoView: true })
  return true
})

export class InputEditor extends Editor {
  /** `onPoint` is told the offset of the character that the user has clicked, or has moved the cursor to. */
  constructor(parent: HTMLElement, onChange: () => void, onPoint: (offset: number) => void) {
    super(parent, onChange, [
      viewing('Input'),
      // The editor would otherwise turn each CRLF into a line feed, and the scanner would see other text than was pasted.
      EditorState.lineSeparator.of('\n'),
      typeBeforeCrlf,
      paint,
      colours,
      outline,
      EditorView.domEventHandlers({ click: (event, view) => onPoint(characterAt(view, event)) }),
      EditorView.updateListener.of(({ transactions, state }) => {
        const isByKey = transactions.some((each) => each.isUserEvent('select') && !each.isUserEvent('select.pointer'))
        const { empty, from } = state.selection.main
        const isFound = transactions.some((each) => each.isUserEvent('select.search'))
        if (isFound || (isByKey && empty)) onPoint(from)
      }),
    ])
  }

  get length(): number {
    return this.view.state.doc.length
  }

  get cursor(): number {
    return this.view.state.selection.main.head
  }

  showTokens(tokens: Tokens, lookOf: (type: string) => Look): void {
    const marks = new Map<string, Decoration>()
    for (const type of tokens.counts.keys())
      marks.set(type, Decoration.mark({ attributes: { ...lookOf(type), title: type } }))
    const markOf = (type: string): Decoration => marks.get(type)!
    this.view.dispatch({ effects: setPaint.of({ tokens, markOf, changes: ChangeSet.empty(this.length).desc }) })
  }

  outline(token: Token | undefined): void {
    const marks =
      token && token.start < token.end ? Decoration.mark({ class: 'chosen' }).range(token.start, token.end) : []
    this.view.dispatch({ effects: setOutline.of(Decoration.set(marks)) })
  }

  /** The focus stays where it is, so that the keyboard can go on to the next row or error. */
  reveal({ start }: Token): void {
    this.select(start, start)
  }
}
