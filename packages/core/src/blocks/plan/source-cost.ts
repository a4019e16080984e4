// Estimates the bytecode that V8 makes of the user's code, from its tokens.
import { textOf, type SourceFile } from '../../base/source/file.ts'
import { JSX_NAME } from '../../base/source/names.ts'
import { ensure } from '../../base/support/maps.ts'
import { JavaScriptScanner, type TokenKind } from '../../host/javascript.ts'
import type { Action, Item } from '../../re2c/syntax/tree.ts'

// Fitted to V8's own figures for a few hundred actions of one kind in a function.
const KINDS = { word: 2.5, property: 9, number: 3, string: 3, text: 10, punctuation: 4, comment: 0, end: 0 }
const FREE = '. ) ] } ; { , = const let var if else case break continue return new'.split(' ')
const TOKENS = new Map([
  ...FREE.map((token): [string, number] => [token, 0]),
  ...Object.entries({ ':': 3, '=>': 6, '...': 4, yield: 35, await: 35, of: 200 }),
])
const CALL = 8
const INDEX = 6
const ARRAY = 30
/** An array pattern runs an iterator. */
const ARRAY_PATTERN = 330

/** `previous` is the token before, as the scanner names it. */
function costOfToken(kind: TokenKind, token: string, previous: string): number {
  if (kind !== 'word' && kind !== 'punctuation') return KINDS[kind]
  if (token !== '(' && token !== '[') return TOKENS.get(token) ?? KINDS[kind]
  if (token === '[' && /^(?:const|let|var)$/.test(previous)) return ARRAY_PATTERN
  const followsOperand = /^[\w$)\]]|^<\w/.test(previous) && !/^(?:if|for|while|return|yield|of)$/.test(previous)
  return token === '(' ? Number(followsOperand) * CALL : followsOperand ? INDEX : ARRAY
}

/** Calls `add` with the cost of each token up to an offset. */
function measure(scanner: JavaScriptScanner, end: number, add: (bytes: number) => void): void {
  for (
    let kind, { previous } = scanner;
    (kind = scanner.next()) !== 'end' && scanner.start < end;
    { previous } = scanner
  )
    add(costOfToken(kind, scanner.token, previous))
}

/** Functions within the code are compiled apart, and do not count. */
export function costOfSource(text: string): number {
  const scanner = new JavaScriptScanner(text, 0, false)
  let bytes = 0
  measure(scanner, text.length, (cost) => (bytes += scanner.body < 0 ? cost : 0))
  return bytes
}

const actions = new WeakMap<Action, number>()

export function costOfAction(action: Action): number {
  if (!actions.has(action)) actions.set(action, costOfSource(textOf(action.span)))
  return actions.get(action)!
}

/** The host code of each function that has blocks, by the `owner` of those. */
export function costOfHosts(items: readonly Item[]): Map<string, number> {
  const files = new Map<SourceFile, { scanner: JavaScriptScanner; bodies: Map<number, number> }>()
  for (const { kind, span } of items) {
    if (kind !== 'host') continue
    const { file } = span
    const { scanner, bodies } = ensure(files, file, () => ({
      scanner: new JavaScriptScanner(file.text, 0, JSX_NAME.test(file.name)),
      bodies: new Map<number, number>(),
    }))
    scanner.resumeAt(span.start)
    measure(scanner, span.end, (cost) => bodies.set(scanner.body, (bodies.get(scanner.body) ?? 0) + cost))
  }
  return new Map(
    [...files].flatMap(([{ name }, { bodies }]) => Array.from(bodies, ([body, bytes]) => [`${name}:${body}`, bytes])),
  )
}
