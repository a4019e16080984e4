import { indentationAt } from '../../base/source/file.ts'
import { JavaScriptScanner, type TokenKind } from '../../host/javascript.ts'
import type { Cursor } from './cursor.ts'
import type { Action } from './tree.ts'

const JUMPS = new Set(['return', 'throw', 'break', 'continue'])
/** After these, a jump is a statement's body and may not run. */
const BEFORE_BODY = new Set(['control', 'else', 'do', ':'])
const BLOCK_END = /\*\/(?![*/])|%\}/y

/** Watches the tokens of an action go by. Where it is unsure, it errs on the side that only costs generated code. */
class Observer {
  private readonly words = new Set<string>()
  private readonly bare = new Set<string>()
  leaves = false
  private ended = false

  observe(scanner: JavaScriptScanner, kind: TokenKind, previous: string, topLevel: boolean): void {
    const { token } = scanner
    if (JUMPS.has(previous) && (kind !== 'word' || scanner.newlineBefore)) this.bare.add(previous)
    if (kind === 'word') this.words.add(token)
    if (!topLevel) return
    if (kind === 'word' && JUMPS.has(token)) this.leaves = !BEFORE_BODY.has(previous)
    else if (token !== ';' && (this.ended || scanner.newlineBefore)) this.leaves = false
    this.ended = token === ';'
  }

  finish(span: Action['span'], braced: boolean, last: string): Action {
    const { words, bare } = this
    bare.add(last)
    return { span, braced, breaks: bare.has('break'), continues: bare.has('continue'), leaves: this.leaves, words }
  }
}

/** Whether some statements certainly do not run off their end. */
export function leaves(code: string): boolean {
  const scanner = new JavaScriptScanner(code, 0, false)
  const observer = new Observer()
  for (;;) {
    const { previous, depth } = scanner
    const kind = scanner.next()
    if (kind === 'end') return observer.leaves
    if (kind !== 'comment') observer.observe(scanner, kind, previous, depth === 0)
  }
}

/** Reads `{ … }` from its opening brace. */
export function readBracedAction(cursor: Cursor): Action {
  const start = cursor.position
  const scanner = new JavaScriptScanner(cursor.file.text, start, cursor.dialect.jsx)
  const observer = new Observer()
  scanner.next()
  for (;;) {
    const { previous, depth } = scanner
    const kind = scanner.next()
    cursor.position = scanner.start
    if (kind === 'comment') continue
    if (kind === 'end' || cursor.sees(BLOCK_END) || (scanner.depth === 0 && scanner.token !== '}')) {
      const span = { file: cursor.file, start, end: start + 1 }
      cursor.position = start
      cursor.dialect.reporter.abort(
        span,
        'syntax',
        'this action is never closed; check its braces, brackets and quotes',
      )
    }
    if (scanner.depth === 0) {
      cursor.position = scanner.position
      return observer.finish(cursor.from(start), true, previous)
    }
    observer.observe(scanner, kind, previous, depth === 1)
  }
}

/** Tells the listener of the action in the rest of a wrong statement, which ends at the cursor. */
export function outlineSkippedAction({ file, position, dialect }: Cursor, from: number): void {
  const skipped = file.text.slice(from, position).replace(/\r?\n[ \t]*$/, '')
  const opener = /\{(?![\d,]+\})|:=/.exec(skipped)
  if (!opener) return
  const isBraced = opener[0] === '{'
  const start = opener.index + (isBraced ? 0 : 2)
  const scanner = new JavaScriptScanner(skipped, start, dialect.jsx)
  let open = 0
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if (kind === 'punctuation') open += Number(scanner.token === '{') - Number(scanner.token === '}')
    if (isBraced && open === 0) break
  }
  const complete = scanner.depth === 0 && open === 0
  dialect.listener?.action({ start: from + start, end: from + scanner.position, complete, open: Math.max(0, open) })
}

/**
 * Reads the code after `:=`. In re2c it ends before the next line that starts in the first column, which makes it
 * unusable in an indented block. So where that reading would swallow more of the spec, it ends before the next line
 * that is indented no further than its rule.
 */
export function readIndentedAction(cursor: Cursor, ruleStart: number): Action {
  const { file } = cursor
  const indentation = indentationAt(file, ruleStart).length
  const scanner = new JavaScriptScanner(file.text, cursor.position, cursor.dialect.jsx)
  const observer = new Observer()
  let start: number | undefined
  let end = cursor.position
  let checked = false
  for (;;) {
    const { previous, depth } = scanner
    const kind = scanner.next()
    cursor.position = scanner.start
    let done = kind === 'end' || cursor.sees(BLOCK_END)
    if (!done && depth === 0 && file.text.slice(end, scanner.start).includes('\n')) {
      const column = indentationAt(file, scanner.start).length
      done = column === 0 || (column <= indentation && !checked && swallowsSpec(file.text, scanner.start))
      checked ||= column <= indentation
    }
    if (done) {
      cursor.position = end
      return observer.finish(cursor.from(start ?? end), false, previous)
    }
    start ??= scanner.start
    end = scanner.position
    if (kind !== 'comment') observer.observe(scanner, kind, previous, depth === 0)
  }
}

function swallowsSpec(text: string, from: number): boolean {
  const next = /(\n\S)|:=|\{|\*\/|%\}|re2c:/g
  next.lastIndex = from
  const found = next.exec(text)
  return found !== null && found[1] === undefined
}
