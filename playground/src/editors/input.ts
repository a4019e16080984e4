import { StateEffect, StateField } from '@codemirror/state'
import { Decoration, EditorView, type DecorationSet } from '@codemirror/view'
import type { Look } from '../colours.ts'
import type { Token } from '../model.ts'
import { Editor, viewing } from './base.ts'

const setMarks = StateEffect.define<DecorationSet>()

// Until the next run, the marks move with the text.
const marks = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update: (old, { effects, changes }) => effects.find((effect) => effect.is(setMarks))?.value ?? old.map(changes),
  provide: (field) => EditorView.decorations.from(field),
})

export class InputEditor extends Editor {
  constructor(parent: HTMLElement, onChange: () => void) {
    super(parent, onChange, [viewing('Input'), marks])
  }

  showTokens(tokens: readonly Token[], lookOf: (type: string) => Look): void {
    // A flood of overlapping tokens would nest as many elements, so each character belongs to one token only.
    let covered = 0
    const ranges = tokens
      .toSorted((a, b) => a.start - b.start)
      .flatMap(({ type, start, end }) => {
        const from = Math.max(start, covered)
        if (from >= end) return []
        covered = end
        return Decoration.mark({ attributes: { ...lookOf(type), title: type } }).range(from, end)
      })
    this.view.dispatch({ effects: setMarks.of(Decoration.set(ranges)) })
  }

  reveal({ start, end }: Token): void {
    this.select(start, end)
  }
}
