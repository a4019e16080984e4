import type { Advice, Reporter } from '../../base/diagnostics/reporter.ts'
import { textOf } from '../../base/source/file.ts'
import { JSX_NAME } from '../../base/source/names.ts'
import { parseCode, type Language } from '../../host/babel.ts'
import type { Action, Item } from '../../re2c/syntax/tree.ts'
import { placeActions, spanInAction, type Content } from './placed.ts'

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

function findSyntaxError(
  items: readonly Item[],
  contentOf: (item: Item) => Content | undefined,
  language: Language,
): Advice[] {
  const { text, actionAt } = placeActions(items, contentOf)
  const [fault] = items.some(({ kind }) => kind === 'block') ? parseCode(text, language).faults : []
  const found = fault && !fault.isDoubtful && actionAt(fault.offset)
  return found ? [{ span: spanInAction(found, fault.offset, 1), message: `${fault.message}, in an action` }] : []
}

/** The unlabelled jumps that leave an action. Its flags also count those that stay within a loop of its own. */
export function findUnboundJumps({ span, breaks, continues }: Action): string[] {
  const text = `async function* action() {${textOf(span)}\n}`
  const { program, faults } = parseCode(text, { typed: false, jsx: JSX_NAME.test(span.file.name) })
  if (!program) return [...(breaks ? ['break'] : []), ...(continues ? ['continue'] : [])]
  return faults.flatMap(({ offset }) => /^(break|continue)\b(?![ \t]+[\w$])/.exec(text.slice(offset))?.[1] ?? [])
}
