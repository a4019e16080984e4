import type { Advice, Reporter } from '../../base/diagnostics/reporter.ts'
import { describePlace, textOf, type Span } from '../../base/source/file.ts'
import { JSX_NAME } from '../../base/source/names.ts'
import { parseCode, type Language } from '../../host/babel.ts'
import type { Action, Item } from '../../re2c/syntax/tree.ts'

/** What a block was replaced with: the actions that a scanner runs, or the text of a list. */
export type Content = Iterable<Action> | string

/**
 * Warns of a syntax error in an action at its place. Whether it is one is for the tools after re2ts to decide, but most
 * of them then show a line of the generated code.
 */
export function checkActions(
  items: readonly Item[],
  contentOf: (item: Item) => Content | undefined,
  language: Language,
  reporter: Reporter,
): void {
  reporter.advise('action-syntax', () => findSyntaxError(items, contentOf, language))
}

/** Each action is parsed where its block stands, since that decides what `await` or `break` mean. */
function findSyntaxError(
  items: readonly Item[],
  contentOf: (item: Item) => Content | undefined,
  language: Language,
): Advice[] {
  let text = ''
  const placed: { span: Span; start: number; end: number }[] = []
  for (const item of items) {
    const content =
      item.kind === 'host' ? textOf(item.span) : (contentOf(item) ?? (item.kind === 'newline' ? '\n' : ' '))
    if (typeof content === 'string') text += content
    else {
      text += '\n{'
      for (const { span } of content) {
        const start = text.length + 1
        text += `{${textOf(span)}\n}`
        placed.push({ span, start, end: text.length })
      }
      text += '}'
    }
  }
  const [fault] = placed.length > 0 ? parseCode(text, language).faults : []
  const action = fault && placed.find(({ start, end }) => start <= fault.offset && fault.offset < end)
  if (!action || fault.isDoubtful) return []
  const { span, start } = action
  const at = Math.min(span.start + fault.offset - start, span.end)
  const place = { file: span.file, start: at, end: at + 1 }
  // Some hosts print a warning without its place, and their own error follows with another line.
  return [{ span: place, message: `${fault.message}, in an action at ${describePlace(place, items[0]!.span)}` }]
}

/** The unlabelled jumps that leave an action. Its flags also count those that stay within a loop of its own. */
export function findUnboundJumps({ span, breaks, continues }: Action): string[] {
  const text = `async function* action() {${textOf(span)}\n}`
  const { program, faults } = parseCode(text, { typed: false, jsx: JSX_NAME.test(span.file.name) })
  if (!program) return [...(breaks ? ['break'] : []), ...(continues ? ['continue'] : [])]
  return faults.flatMap(({ offset }) => /^(break|continue)\b(?![ \t]+[\w$])/.exec(text.slice(offset))?.[1] ?? [])
}
