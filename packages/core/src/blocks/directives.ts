// Generated code must not come before what only works at the start of a file or a function.
import type { Span } from '../base/source/file.ts'
import { JavaScriptScanner } from '../host/javascript.ts'
import type { Item } from '../re2c/syntax/tree.ts'

/** Comments that only work at the very top of a file. */
const PRAGMA =
  /^#!|^\/\/\/\s*<|^\/\*!|@(?:ts-nocheck|ts-check|jsx|flow|license|preserve|vitest-environment)|lint-disable(?!-)/
const DIRECTIVE_END = /[ \t]*(?:;|(?=\/[/*])|(?=\r?\n(?!\s*[.,(?[\]`+=:)]))|$)/y
const LINE_END = /[ \t]*\r?\n/y
/** What follows the specifier of an import that has a line to itself. */
const IMPORT_END = /(?:[ \t]*with[ \t]*\{[^{}]*\})?[ \t]*;?[ \t]*(?:\/\/.*)?\r?\n(?!\s*(?:with\b|;))/y

interface Prologue {
  /** The offset after the last pragma or directive, if there is one. */
  readonly end: number | undefined
  /** Whether one of them is like `'use client'`. */
  readonly isUse: boolean
  /** Whether there is nothing else but comments. */
  readonly isAll: boolean
}

function readPrologue({ file, start, end: limit }: Span): Prologue {
  const scanner = new JavaScriptScanner(file.text.slice(0, limit), start, false)
  let end: number | undefined
  let isUse = false
  let kind
  while ((kind = scanner.next()) === 'comment' || kind === 'string') {
    if (kind === 'string') {
      DIRECTIVE_END.lastIndex = scanner.position
      if (!DIRECTIVE_END.test(file.text)) break
      isUse ||= scanner.token.startsWith('use ', 1)
      scanner.resumeAt(DIRECTIVE_END.lastIndex)
    } else if (!PRAGMA.test(scanner.token)) continue
    LINE_END.lastIndex = scanner.position
    end = Math.min(limit, LINE_END.test(file.text) ? LINE_END.lastIndex : scanner.position)
  }
  return { end, isUse, isAll: kind === 'end' }
}

/** Where the `import` declarations at the start of some code end, if there are any. */
function endOfImports({ file, start, end: limit }: Span): number | undefined {
  const scanner = new JavaScriptScanner(file.text.slice(0, limit), start, false)
  let end: number | undefined
  let isInImport = false
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if (kind === 'comment') continue
    const { token } = scanner
    if (isInImport ? /^[(.=;]$/.test(token) : token !== 'import') break
    isInImport = kind !== 'string' || scanner.depth > 0
    if (isInImport) continue
    IMPORT_END.lastIndex = scanner.position
    if (!IMPORT_END.test(file.text) || IMPORT_END.lastIndex > limit) break
    scanner.resumeAt((end = IMPORT_END.lastIndex))
  }
  return end
}

function cut(span: Span, at: number): [Item, Item] {
  return [
    { kind: 'host', span: { ...span, end: at } },
    { kind: 'host', span: { ...span, start: at } },
  ]
}

/** A directive after a comment is still one, so the code of such a block moves behind it. */
export function keepDirectivesFirst(items: readonly Item[], generates: (item: Item) => boolean): Item[] {
  const result: Item[] = []
  // Where the items start that have no host code between them.
  let run = 0
  for (const item of items) {
    const prologue = item.kind === 'host' ? readPrologue(item.span) : undefined
    if (prologue?.isUse && result.slice(run).some(generates)) {
      const earlier = result.splice(run)
      const [directives, rest] = cut(item.span, prologue.end!)
      result.push(...earlier.filter((each) => !generates(each)), directives, { kind: 'newline', span: rest.span })
      run = result.length
      result.push(...earlier.filter(generates), { kind: 'newline', span: rest.span }, rest)
    } else result.push(item)
    if (prologue && !prologue.isAll) run = result.length
  }
  return result
}

/** Splits a file after its shebang, pragmas and directives, and `withImports` after the imports that follow those. */
export function splitPreamble(
  items: readonly Item[],
  generates: (item: Item) => boolean,
  withImports: boolean,
): [Item[], Item[]] {
  let halves: [Item[], Item[]] = [[], [...items]]
  for (const [i, item] of items.entries()) {
    if (generates(item)) break
    if (item.kind !== 'host') continue
    const { end: prologueEnd, isAll } = readPrologue(item.span)
    const importsEnd = withImports ? endOfImports({ ...item.span, start: prologueEnd ?? item.span.start }) : undefined
    const end = importsEnd ?? prologueEnd
    if (end !== undefined) {
      const [before, after] = cut(item.span, end)
      halves = [
        [...items.slice(0, i), before],
        [after, ...items.slice(i + 1)],
      ]
    }
    if (!isAll) break
  }
  return halves
}
