import { DEFAULT_LIMITS } from '../../base/config/limits.ts'
import type { CompileOptions } from '../../base/config/options.ts'
import { Reporter } from '../../base/diagnostics/reporter.ts'
import { createSourceFile, type Span } from '../../base/source/file.ts'
import { JSX_NAME } from '../../base/source/names.ts'
import type { ActionOutline, Listener } from '../syntax/cursor.ts'
import { readItems } from './read.ts'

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

/** Keeps nothing, and never gives up on more than a statement. */
class Tolerant extends Reporter {
  override warn(): void {}
  override error(): void {}
  override abort(span: Span, code: string, message: string): never {
    return this.fail(span, code, message)
  }
}

/** The blocks of one file and their actions, however wrong they are: an editor needs them halfway through an edit. */
export function outlineBlocks(text: string, { filename = '', config }: CompileOptions): BlockOutline[] {
  const blocks: BlockOutline[] = []
  const empty = () => ({ actions: [] as ActionOutline[], uses: [] as string[], tags: [] as string[] })
  let parts = empty()
  const listener: Listener = {
    action: (action) => void parts.actions.push(action),
    use: (name) => void parts.uses.push(name),
    tag: (name) => void parts.tags.push(name),
    block({ start, end: markerEnd }, kind, name, end) {
      blocks.push({ start, markerEnd, end, kind, name, ...parts })
      parts = empty()
    },
  }
  const dialect = {
    reporter: new Tolerant({}, false),
    limits: DEFAULT_LIMITS,
    jsx: JSX_NAME.test(filename),
    flexSyntax: Boolean(Number(config?.['flex-syntax'])),
    bytesInLiterals: false,
    listener,
  }
  readItems(createSourceFile(filename, text), dialect, { include: () => [] })
  return blocks
}
