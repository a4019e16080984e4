// Highlights CodeMirror 6 with any lexer.

import { RangeSetBuilder, type Extension } from '@codemirror/state'
import { Decoration, ViewPlugin, type DecorationSet, type EditorView, type ViewUpdate } from '@codemirror/view'
import { editable } from 're2ts/runtime'
// A lexer of either entry has this type.
import type { Lexer } from 're2ts/small'

/** `classOf` gives the CSS class for a type of token, or nothing to leave it plain. */
export function highlight<Type extends string>(
  lexer: Lexer<Type>,
  classOf: (type: Type) => string | undefined,
): Extension {
  // The tokens change in place, so they belong to the view. A state field must never change its old value.
  function start(view: EditorView) {
    const tokens = editable(lexer, view.state.doc.toString())

    function paint(): DecorationSet {
      const marks = new RangeSetBuilder<Decoration>()
      for (const { from, to } of view.visibleRanges) {
        for (let i = tokens.indexAt(from); tokens.start(i) < to; i++) {
          const name = classOf(tokens.type(i)!)
          if (!name) continue
          marks.add(Math.max(tokens.start(i), from), Math.min(tokens.end(i), to), Decoration.mark({ class: name }))
        }
      }
      return marks.finish()
    }

    return {
      marks: paint(),
      update({ changes, docChanged, viewportChanged }: ViewUpdate): void {
        // Changes come from first to last. With the earlier ones made, each starts where it does in the new text.
        changes.iterChanges((oldFrom, oldTo, from, _to, inserted) => {
          tokens.edit(from, from + oldTo - oldFrom, inserted.toString())
        })
        if (docChanged || viewportChanged) this.marks = paint()
      },
    }
  }

  return ViewPlugin.define(start, { decorations: ({ marks }) => marks })
}
