import { tokenize } from './editors/highlight.re.ts'

/** The spec without its strings, comments and patterns, in which braces are only text. Each line stays where it is. */
function bareCode(source: string): string {
  let [code, from] = ['', 0]
  for (const { start, end } of tokenize(source)) {
    code += source.slice(from, start) + source.slice(start, end).replace(/\S/g, '_')
    from = end
  }
  return code + source.slice(from)
}

/**
 * The line of a `{` that lacks its `}`. A parser notices that only at the end of the file, and by then the inner brace
 * has taken the `}` of an outer one. Indentation tells which: that `}` stands further left than the line of its `{`.
 */
export function lineOfUnclosedBrace(source: string): number | undefined {
  const open: { line: number; indent: number }[] = []
  const suspects: number[] = []
  const lines = bareCode(source).split(/\r\n|[\n\r\u2028\u2029]/)
  for (const [index, text] of lines.entries()) {
    const indent = text.search(/\S/)
    for (const { 0: brace, index: column } of text.matchAll(/[{}]/g)) {
      const closed = brace === '}' ? open.pop() : undefined
      if (brace === '{') open.push({ line: index + 1, indent })
      else if (closed && column === indent && indent < closed.indent) suspects.push(closed.line)
    }
  }
  const left = open.at(-1)
  return left && (suspects.find((line) => line > left.line) ?? left.line)
}
