// A spec as plain code for Babel. Each action stands where its block does, since that decides what `await`, `break` or a
// name mean in it.
import { textOf, type Span } from '../../base/source/file.ts'
import { lastAtOrBelow } from '../../base/support/search.ts'
import type { Action, Item } from '../../re2c/syntax/tree.ts'

/** What a block stands for: the actions that a scanner runs, or the text of a list. */
export type Content = Iterable<Action> | string

export interface PlacedAction {
  readonly block: Item
  readonly action: Action
  /** Its offsets in the text. */
  readonly start: number
  readonly end: number
}

export function placeActions(
  items: readonly Item[],
  contentOf: (item: Item) => Content | undefined,
): { text: string; actionAt: (offset: number) => PlacedAction | undefined } {
  let text = ''
  const placed: PlacedAction[] = []
  for (const item of items) {
    const content =
      item.kind === 'host' ? textOf(item.span) : (contentOf(item) ?? (item.kind === 'newline' ? '\n' : ' '))
    if (typeof content === 'string') text += content
    else {
      text += '\n{'
      for (const action of content) {
        const start = text.length + 1
        text += `{${textOf(action.span)}\n}`
        placed.push({ block: item, action, start, end: text.length })
      }
      text += '}'
    }
  }
  return { text, actionAt: finderOf(placed) }
}

/** Gives the action that an offset of the text is in, if any. */
function finderOf(placed: readonly PlacedAction[]): (offset: number) => PlacedAction | undefined {
  const starts = placed.map(({ start }) => start)
  return (offset) => {
    const before = placed[lastAtOrBelow(starts, offset)]
    return before && offset < before.end ? before : undefined
  }
}

/** Where an offset of the text is in the action's own file. */
export function spanInAction({ action: { span }, start }: PlacedAction, offset: number, length: number): Span {
  const at = Math.min(span.start + offset - start, span.end)
  return { file: span.file, start: at, end: at + length }
}
