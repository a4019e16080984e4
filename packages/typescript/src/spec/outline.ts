// Finds blocks and actions without understanding the rules, so it has an answer where the compiler has none: for a
// spec that is halfway through an edit, and for a rule that never matches.
import { JavaScriptScanner, JSX_NAME } from '@re2ts/core'

export interface ActionOutline {
  readonly start: number
  readonly end: number
  /** False if it is not closed, and its end is a guess. */
  readonly complete: boolean
  /** How many braces it leaves open. */
  readonly open: number
}

export interface BlockOutline {
  readonly start: number
  readonly markerEnd: number
  readonly end: number
  /** The word between `!` and `:re2c`, if any. */
  readonly kind: string | undefined
  readonly name: string | undefined
  readonly actions: readonly ActionOutline[]
  /** The names in its `!use` directives. */
  readonly uses: readonly string[]
  readonly tags: readonly string[]
}

const MARKER = /(?:\/\*!(?:(\w+):)?re2c(?![\w-])|%\{(?:([a-z]+)\b|(?=[ \t]*\r?\n|:\w)))(?::(\w+))?/y
const SKIPPED =
  /\/\/.*|\/\*[^]*?\*\/|"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|\[(?:[^\]\\\n]|\\.)*\]|\\p\{.*?\}|\{\d+,?\d*\}/
const TOKEN = new RegExp(String.raw`${SKIPPED.source}|(\*/|%\})|(\{|:=)|!use:(\w+)|@([A-Za-z_]\w*)`, 'gi')
const BLOCK_END = /\*\/|%\}/y

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset
  return pattern.exec(text)
}

export function outlineBlocks(text: string, filename: string): BlockOutline[] {
  const jsx = JSX_NAME.test(filename)
  const scanner = new JavaScriptScanner(text, 0, jsx)
  const blocks: BlockOutline[] = []
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    const marker = (kind === 'comment' || kind === 'punctuation') && matchAt(MARKER, text, scanner.start)
    if (!marker) continue
    const block = outlineBlock(text, marker, jsx)
    blocks.push(block)
    scanner.resumeAt(block.end)
  }
  return blocks
}

function outlineBlock(text: string, marker: RegExpExecArray, jsx: boolean): BlockOutline {
  const actions: ActionOutline[] = []
  const uses: string[] = []
  const tags: string[] = []
  const kind = marker[1] ?? marker[2]
  let offset = marker.index + marker[0].length
  const block = { start: marker.index, markerEnd: offset, kind, name: marker[3], actions, uses, tags }
  for (let token; (token = matchAt(TOKEN, text, offset));) {
    const [whole, closer, opener, use, tag] = token
    offset = token.index + whole.length
    if (closer) return { ...block, end: offset }
    if (use) uses.push(use)
    if (tag) tags.push(tag)
    // `{name}` refers to a definition in flex syntax, and as an action it would do nothing.
    if (!opener || kind === 'ignore' || (opener === '{' && isDefinition(text, token.index))) continue
    const action = opener === '{' ? bracedAction(text, token.index, jsx) : indentedAction(text, offset, jsx)
    actions.push(action)
    offset = action.end
  }
  return { ...block, end: text.length }
}

function isDefinition(text: string, offset: number): boolean {
  const name = matchAt(/\{(\w+)\}/y, text, offset)?.[1]
  return name !== undefined && !/^(?:break|continue|return|yield)$/.test(name)
}

function bracedAction(text: string, start: number, jsx: boolean): ActionOutline {
  const scanner = new JavaScriptScanner(text, start, jsx)
  while (scanner.next() !== 'end' && !matchAt(BLOCK_END, text, scanner.start)) {
    if (scanner.depth > 0) continue
    if (scanner.token === '}') return { start, end: scanner.position, complete: true, open: 0 }
    break
  }
  return { ...indentedAction(text, start, jsx), complete: false }
}

/** Ends before the next line that is indented no further than the first, and does not close a bracket. */
function indentedAction(text: string, start: number, jsx: boolean): ActionOutline {
  const indentation = matchAt(/[ \t]*/y, text, text.lastIndexOf('\n', start) + 1)![0].length
  const boundary = new RegExp(String.raw`\r?\n[ \t]{0,${indentation}}[^\s})\]]|\*/|%\}|$`, 'g')
  const end = matchAt(boundary, text, start)!.index
  const scanner = new JavaScriptScanner(text.slice(start, end), 0, jsx)
  let open = 0
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if (kind === 'punctuation') open += Number(scanner.token === '{') - Number(scanner.token === '}')
  }
  return { start, end, complete: scanner.depth === 0, open: Math.max(0, open) }
}
