import { Output } from '../base/output/output.ts'
import { textOf, type Span } from '../base/source/file.ts'
import type { Item } from '../re2c/syntax/tree.ts'
import { keepDirectivesFirst, splitPreamble } from './directives.ts'
import type { Declaration } from './emit/scope.ts'
import type { GeneratedModule } from './module.ts'

/** Puts the generated code in place of the blocks, and the tables at the top, where they are ready before any call. */
export function splice(
  items: readonly Item[],
  module: GeneratedModule,
  importsFirst = false,
): { main: Output; header: Output | undefined } {
  const main: Item[] = []
  let headerItems: Item[] | undefined
  let current = main
  for (const item of items) {
    if (item.kind === 'header') current = item.on ? (headerItems ??= []) : main
    else current.push(item)
  }
  const header = headerItems || module.headerEnd !== '' ? spliceFile(headerItems ?? [], module, false) : undefined
  if (module.headerEnd !== '') header!.generated(`\n${module.headerEnd}\n`, undefined)
  return { main: spliceFile(main, module, importsFirst), header }
}

function spliceFile(items: readonly Item[], module: GeneratedModule, importsFirst: boolean): Output {
  const generates = (item: Item): boolean => module.replacements.has(item)
  const [preamble, body] = splitPreamble(keepDirectivesFirst(items, generates), generates, importsFirst)
  const uses = body.flatMap((item): Declaration[] => [...(module.replacements.get(item)?.uses ?? [])])
  const tables = module.scope.write(uses)

  const output = new Output()
  append(output, preamble, module)
  const top = preamble.at(-1)?.span
  output.generated(tables !== '' && top && top.file.text[top.end - 1] !== '\n' ? `\n${tables}` : tables, undefined)
  append(output, body, module)
  return output
}

function append(output: Output, items: readonly Item[], { replacements }: GeneratedModule): void {
  // The last host code, unless generated code has followed it.
  let last: Span | undefined
  for (const item of items) {
    const { kind, span } = item
    const replacement = replacements.get(item)
    if (kind === 'host') {
      // A block that generates nothing parts tokens as its comment does, and ends a line only if that does.
      if (last?.file === span.file && 0 < last.end && last.end < span.start) {
        const gap = { ...span, start: last.end, end: span.start }
        if (followsCode(gap)) output.generated(textOf(gap).includes('\n') ? '\n' : ' ', gap)
      }
      output.copy((last = span))
    } else if (kind === 'newline' || replacement) {
      // A scanner is a statement, so the one before it has to end.
      if (kind === 'newline' || (kind === 'block' && followsCode(span))) output.generated('\n', span)
      if (replacement) output.append(replacement.output)
      last = undefined
    }
  }
}

/** Whether an open statement may stand before a place on its line. The first line of an included file continues one. */
function followsCode({ file, start }: Span): boolean {
  const { column } = file.lines.positionOf(start)
  return start === 0 || /[^\s{;]/.test(file.text.slice(start - column, start))
}
