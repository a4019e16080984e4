import { readIgnored } from '../../base/diagnostics/ignore.ts'
import { didYouMean } from '../../base/diagnostics/suggest.ts'
import type { SourceFile, Span } from '../../base/source/file.ts'
import { JavaScriptScanner } from '../../host/javascript.ts'
import { Cursor, type Dialect } from '../syntax/cursor.ts'
import { readPath, readStatements, readValue } from '../syntax/statement.ts'
import type { Block, Item, ListBlock, ListKind, Statement } from '../syntax/tree.ts'
import type { Includes } from './includes.ts'
import { COMMENT_MARKER, KINDS, LISTS, PERCENT_MARKER, SCOPES } from './markers.ts'
import { findNearMiss } from './near-misses.ts'

type Includer = Pick<Includes, 'include'>

const ANY_MARKER = new RegExp(`${COMMENT_MARKER.source}|${PERCENT_MARKER.source}`)

/** Splits a file into host code and parsed blocks, with the files that it includes in their places. */
export function readItems(file: SourceFile, dialect: Dialect, includes: Includer): Item[] {
  const items: Item[] = []
  const scanner = new JavaScriptScanner(file.text, 0, dialect.jsx)
  const cursor = new Cursor(file, 0, dialect)
  let hostStart = 0
  // Where the comments begin that no code has followed yet.
  let commentsStart = 0
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    const { start } = scanner
    cursor.position = start
    const marker =
      kind === 'comment' ? cursor.match(COMMENT_MARKER) : kind === 'punctuation' && cursor.match(PERCENT_MARKER)
    if (kind === 'comment' && !marker) {
      dialect.reporter.advise('misspelt-marker', () => findNearMiss({ file, start, end: scanner.position }, dialect))
    }
    if (!marker && kind !== 'comment') commentsStart = scanner.position
    if (!marker) continue
    const ignored = readIgnored({ file, start: commentsStart, end: start }, dialect.reporter)
    items.push({ kind: 'host', span: { file, start: hostStart, end: start } })
    const read = (): Item[] => readBlock(cursor, start, marker[1], `${file.name}:${scanner.body}`, includes)
    const readAll = dialect.listener ? () => readLeniently(cursor, start, marker[1], read) : read
    for (const item of dialect.reporter.ignoring(ignored, readAll)) items.push(item)
    dialect.reporter.silence(cursor.from(start), ignored)
    if (kind === 'comment') warnOfCommentEnd(cursor, start)
    hostStart = commentsStart = cursor.position
    scanner.resumeAt(hostStart)
  }
  const { unclosed } = scanner
  // Unless a block would be lost, it is for the host to say whether its code is whole.
  if (unclosed && ANY_MARKER.test(file.text.slice(Math.max(unclosed.start, hostStart)))) {
    const span = { file, start: unclosed.start, end: unclosed.start + 1 }
    dialect.reporter.error(span, 'syntax', `this ${unclosed.what} is never closed, so it would hide the block after it`)
  }
  items.push({ kind: 'host', span: { file, start: hostStart, end: file.text.length } })
  return items
}

/** For a listener, a block that cannot be read ends at the next closing mark. */
function readLeniently(cursor: Cursor, start: number, kind: string | undefined, read: () => Item[]): Item[] {
  const marker = cursor.from(start)
  const items = cursor.dialect.reporter.attempt(read)
  if (!items) cursor.accept(/[^]*?(?:\*\/|%\}|$)/y)
  const name = items?.[0]?.kind === 'block' ? items[0].name : undefined
  cursor.dialect.listener!.block(marker, kind, name, cursor.position)
  return items ?? []
}

function readBlock(cursor: Cursor, start: number, kind: string | undefined, owner: string, includes: Includer): Item[] {
  const { reporter } = cursor.dialect
  const marker = cursor.from(start)
  if (kind === undefined || SCOPES.includes(kind)) {
    return [readRules(cursor, marker, (kind ?? 'global') as Block['scope'], owner, includes)]
  }
  if (LISTS.includes(kind)) return [readList(cursor, marker, kind === 'types' ? 'conditions' : (kind as ListKind))]
  if (kind === 'header') {
    const state = cursor.match(/:(on|off)\b/y) ?? cursor.expected('`:on` or `:off`')
    readEnd(cursor, marker)
    return [{ kind: 'header', span: marker, on: state[1] === 'on' }]
  }
  if (kind === 'include') {
    cursor.skipSpace()
    const path = readPath(cursor)
    readEnd(cursor, marker)
    const span = cursor.from(start)
    return includes.include<Item>(
      path,
      span,
      (file) => [...readItems(file, cursor.dialect, includes), { kind: 'newline', span }],
      (statements) => [{ kind: 'block', scope: 'global', name: undefined, span, statements, owner }],
    )
  }
  if (kind === 'ignore') {
    while (cursor.next !== '' && !cursor.atBlockEnd) cursor.position++
    readEnd(cursor, marker)
    return []
  }
  if (kind === 'getstate') {
    reporter.fail(marker, 'unsupported', '`getstate` blocks need `goto`; remove it, since each block resumes by itself')
  }
  return reporter.fail(marker, 'syntax', `unknown kind of block \`${kind}\`${didYouMean(kind, KINDS)}`)
}

function readEnd(cursor: Cursor, marker: Span): void {
  cursor.skipSpace()
  if (cursor.next === '') cursor.dialect.reporter.fail(marker, 'syntax', 'this block is never closed')
  if (!cursor.atBlockEnd) cursor.expected('the end of the block')
  cursor.position += 2
}

function readRules(outer: Cursor, marker: Span, scope: Block['scope'], owner: string, includes: Includer): Block {
  const dialect = scope === 'global' ? outer.dialect : { ...outer.dialect }
  const cursor = new Cursor(outer.file, outer.position, dialect)
  const name = cursor.match(/:([A-Za-z_]\w*)/y)?.[1]
  if (!cursor.sees(/\s|$/y) && !cursor.atBlockEnd)
    cursor.expected('white space or `:name` after the start of the block')

  const include = (path: string, span: Span): Statement[] =>
    includes.include<Statement>(path, span, readIncluded, (definitions) => definitions)
  const readIncluded = (file: SourceFile): Statement[] => {
    const inner = new Cursor(file, 0, dialect)
    const block = file.text.search(/^\/\*!re2c\s/m)
    if (block >= 0) {
      const message = '`!include` takes bare statements; include a file of blocks with `/*!include:re2c "…" */`'
      dialect.reporter.abort({ file, start: block, end: block + 7 }, 'include', message)
    }
    const statements = readStatements(inner, include)
    if (inner.next !== '') inner.expected('a statement')
    return statements
  }
  const statements = readStatements(cursor, include)
  readEnd(cursor, marker)
  outer.position = cursor.position
  return { kind: 'block', span: marker, scope, name, statements, owner }
}

function readList(cursor: Cursor, marker: Span, list: ListKind): ListBlock {
  const names = cursor
    .match(/(?::[A-Za-z_]\w*)*/y)![0]
    .split(':')
    .slice(1)
  const values = new Map<string, string>()
  for (cursor.skipSpace(); cursor.sees(/format|separator/y); cursor.skipSpace()) {
    values.set(cursor.match(/format|separator/y)![0], readValue(cursor))
  }
  readEnd(cursor, marker)
  return {
    kind: 'list',
    span: marker,
    list,
    names,
    format: values.get('format'),
    separator: values.get('separator') ?? '',
  }
}

/** Only a file with a JavaScript or TypeScript name is read by tools that take the block for a comment. */
function warnOfCommentEnd({ file, position, dialect }: Cursor, start: number): void {
  const at = file.text.indexOf('*/', start)
  if (at < 0 || at >= position - 2 || /\.(?![cm]?[jt]sx?$)\w+$/.test(file.name)) return
  const message =
    '`*/` ends this comment for tsc, linters and formatters; write `"*" "/"` in a rule, and `//` for a comment'
  dialect.reporter.warn({ file, start: at, end: at + 2 }, 'comment-end-in-block', message)
}
