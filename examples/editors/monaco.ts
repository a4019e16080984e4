// Highlights Monaco with any lexer. It uses decorations, because a tokens provider is shown only one line at a time.

import * as monaco from 'monaco-editor/editor'
import { editable, type Editable } from 're2ts/runtime'
// A lexer of either entry has this type.
import type { Lexer } from 're2ts/small'

type Editor = monaco.editor.ICodeEditor
type Model = monaco.editor.ITextModel

const { EditorOption } = monaco.editor

/** `classOf` gives the CSS class for a type of token, or nothing to leave it plain. */
export function highlight<Type extends string>(
  editor: Editor,
  lexer: Lexer<Type>,
  classOf: (type: Type) => string | undefined,
): monaco.IDisposable {
  const marks = editor.createDecorationsCollection()
  /** The model that is highlighted, and the tokens of one version of its text. */
  let current: { model: Model; version: number; tokens: Editable<Type>; brackets: monaco.IDisposable } | undefined
  let isDue = false

  function open(model: Model): void {
    const tokens = editable(lexer, model.getValue())
    current = { model, version: model.getVersionId(), tokens, brackets: suspendBracketColours(model) }
  }

  function close(): void {
    current?.brackets.dispose()
    current = undefined
  }

  function paint(): void {
    if (current?.model !== editor.getModel() || current.version !== current.model.getVersionId()) return
    const { model, tokens } = current
    const decorations: monaco.editor.IModelDeltaDecoration[] = []
    for (const [from, to] of visibleSpans(editor, model)) {
      for (let i = tokens.indexAt(from); i < tokens.length && tokens.start(i) < to; i++) {
        const inlineClassName = classOf(tokens.type(i)!)
        if (!inlineClassName) continue
        const start = model.getPositionAt(Math.max(tokens.start(i), from))
        const end = model.getPositionAt(Math.min(tokens.end(i), to))
        decorations.push({ range: monaco.Range.fromPositions(start, end), options: { inlineClassName } })
      }
    }
    marks.set(decorations)
  }

  // While events are being delivered, the text may hold edits that are yet to be reported. So a model is read afterwards.
  function paintSoon(): void {
    isDue = true
    queueMicrotask(() => {
      if (!isDue) return
      isDue = false
      const model = editor.getModel()
      if (model && !current) open(model)
      paint()
    })
  }

  function dispose(): void {
    for (const listener of listeners) listener.dispose()
    isDue = false
    close()
    marks.clear()
  }

  const listeners = [
    editor.onDidChangeModelContent(({ changes, versionId }) => {
      if (current?.model !== editor.getModel()) return
      // Monaco orders the changes so that each one's offset holds when its turn comes.
      for (const { rangeOffset, rangeLength, text } of changes) {
        current.tokens.edit(rangeOffset, rangeOffset + rangeLength, text)
      }
      current.version = versionId
      paintSoon()
    }),
    editor.onDidChangeModel(() => {
      close()
      paintSoon()
    }),
    editor.onDidScrollChange(({ scrollTopChanged, scrollLeftChanged }) => {
      // Monaco draws each step of a smooth scroll at once, before any microtask.
      if (scrollTopChanged || scrollLeftChanged) paint()
      // It also scrolls sideways while it draws, and then overlooks new decorations.
      if (scrollLeftChanged || !scrollTopChanged) paintSoon()
    }),
    editor.onDidChangeConfiguration(paintSoon),
    editor.onDidChangeHiddenAreas(paintSoon),
    editor.onDidChangeViewZones(paintSoon),
    editor.onDidDispose(dispose),
  ]
  paintSoon()

  return { dispose }
}

/** Monaco colours brackets without regard to tokens, even in a comment. This keeps that off until it is disposed. */
function suspendBracketColours(model: Model): monaco.IDisposable {
  let before: monaco.editor.BracketPairColorizationOptions | undefined

  function turnOff(): void {
    const options = model.getOptions().bracketPairColorizationOptions
    if (!options.enabled) return
    before = options
    model.updateOptions({ bracketColorizationOptions: { ...options, enabled: false } })
  }

  // A new setting, such as the size of a tab, turns them on again.
  const listener = model.onDidChangeOptions(turnOff)
  turnOff()

  return {
    dispose() {
      listener.dispose()
      if (before && !model.isDisposed()) model.updateOptions({ bracketColorizationOptions: before })
    },
  }
}

/**
 * The offsets of the text on screen, row by row. Monaco's visible ranges lack the rows that are half hidden, so rows are
 * found by their distance from the top, which allows for wrapping, folds and view zones.
 */
function* visibleSpans(editor: Editor, model: Model): Generator<[number, number]> {
  const length = model.getValueLength()
  const topOf = (offset: number): number => {
    const { lineNumber, column } = model.getPositionAt(offset)
    return editor.getTopForPosition(lineNumber, column)
  }
  /** The first offset from `low` on whose row starts below `y`, or the end of the text. */
  const firstBelow = (y: number, low = 0): number => {
    let high = length
    while (low < high) {
      const middle = Math.floor((low + high) / 2)
      if (topOf(middle) > y) high = middle
      else low = middle + 1
    }
    return low
  }

  const { width, height } = editor.getLayoutInfo()
  const { isMonospace, typicalHalfwidthCharacterWidth } = editor.getOption(EditorOption.fontInfo)
  const narrowest = typicalHalfwidthCharacterWidth / (isMonospace ? 1 : 4)
  const columns = Math.ceil((editor.getScrollLeft() + width) / narrowest)
  const drawn = editor.getOption(EditorOption.stopRenderingLineAfter)
  const cut = (from: number, to: number): [number, number] =>
    partInView(model, from, drawn < 0 ? to : Math.min(to, from + drawn), columns)

  const top = editor.getScrollTop()
  const topOfFirstRow = topOf(firstBelow(top) - 1)
  let from = firstBelow(topOfFirstRow - 1)
  while (from < length && topOf(from) < top + height) {
    const to = firstBelow(topOf(from), from + 1)
    yield cut(from, to)
    // Hidden lines count as part of the row above them. At the start of the text, they come before the row's own line.
    const { lineNumber } = model.getPositionAt(to - 1)
    if (from === 0 && lineNumber > 1) yield cut(model.getOffsetAt({ lineNumber, column: 1 }), to)
    from = to
  }
}

/**
 * Cuts a row at the end of its line, or where it surely fills so many columns. Only ASCII counts, since any number of other
 * code units can share a column, as in a joined emoji.
 */
function partInView(model: Model, from: number, to: number, columns: number): [number, number] {
  const { lineNumber, column } = model.getPositionAt(from)
  const line = model.getLineContent(lineNumber)
  const start = column - 1
  const limit = Math.min(line.length, start + to - from)
  let end = start
  for (let filled = 0; end < limit && filled < columns; end++) {
    if (line[end]! >= ' ' && line[end]! <= '~') filled++
  }
  return [from, from + end - start]
}
