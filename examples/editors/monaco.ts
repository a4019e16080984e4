// Highlights Monaco with any lexer. It uses decorations, because a tokens provider is shown only one line at a time.

import * as monaco from 'monaco-editor/editor'
import { editable } from 're2ts/runtime'
// A lexer of either entry has this type.
import type { Lexer } from 're2ts/small'

const { EditorOption } = monaco.editor

/** `classOf` gives the CSS class for a type of token, or nothing to leave it plain. */
export function highlight<Type extends string>(
  editor: monaco.editor.ICodeEditor,
  lexer: Lexer<Type>,
  classOf: (type: Type) => string | undefined,
): monaco.IDisposable {
  const marks = editor.createDecorationsCollection()
  let tokens = editable(lexer, editor.getValue())
  let isDue = false

  function* visibleMarks(model: monaco.editor.ITextModel): Generator<monaco.editor.IModelDeltaDecoration> {
    for (const [from, to] of visibleSpans(editor, model)) {
      for (let i = tokens.indexAt(from); i < tokens.length && tokens.start(i) < to; i++) {
        const inlineClassName = classOf(tokens.type(i)!)
        if (!inlineClassName) continue
        const start = model.getPositionAt(Math.max(tokens.start(i), from))
        const end = model.getPositionAt(Math.min(tokens.end(i), to))
        yield { range: monaco.Range.fromPositions(start, end), options: { inlineClassName } }
      }
    }
  }

  // One edit can fire several events, some before the tokens have heard of it, so painting waits for them all.
  function repaint(): void {
    isDue = true
    queueMicrotask(() => {
      const model = editor.getModel()
      if (isDue && model) marks.set([...visibleMarks(model)])
      isDue = false
    })
  }

  const listeners = [
    editor.onDidChangeModelContent(({ changes }) => {
      // Monaco orders the changes so that each one's offset holds when its turn comes.
      for (const { rangeOffset, rangeLength, text } of changes)
        tokens.edit(rangeOffset, rangeOffset + rangeLength, text)
      repaint()
    }),
    editor.onDidChangeModel(() => {
      tokens = editable(lexer, editor.getValue())
      repaint()
    }),
    editor.onDidScrollChange(repaint),
    editor.onDidChangeConfiguration(repaint),
    editor.onDidChangeHiddenAreas(repaint),
  ]
  repaint()

  return {
    dispose() {
      for (const listener of listeners) listener.dispose()
      isDue = false
      marks.clear()
    },
  }
}

/** The offsets of the text on screen. Monaco's visible ranges lack half-hidden rows, and hold all of a long line. */
function* visibleSpans(
  editor: monaco.editor.ICodeEditor,
  model: monaco.editor.ITextModel,
): Generator<[number, number]> {
  const rightEdge = editor.getScrollLeft() + editor.getLayoutInfo().width
  // In code units, with room for narrow characters.
  const rowLength = 2 * Math.ceil(rightEdge / editor.getOption(EditorOption.fontInfo).typicalHalfwidthCharacterWidth)
  for (const range of editor.getVisibleRanges()) {
    if (editor.getOption(EditorOption.wrappingInfo).wrappingColumn > 0) {
      const from = model.getOffsetAt(range.getStartPosition())
      yield [Math.max(from - rowLength, 0), model.getOffsetAt(range.getEndPosition()) + rowLength]
      continue
    }
    for (let lineNumber = range.startLineNumber - 1; lineNumber <= range.endLineNumber + 1; lineNumber++) {
      yield [model.getOffsetAt({ lineNumber, column: 1 }), model.getOffsetAt({ lineNumber, column: 1 + rowLength })]
    }
  }
}
