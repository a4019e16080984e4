// For the hosts, which look for lexers in the files that they do not compile. Such a call throws when it is reached.
import { createSourceFile, type Span } from '../../base/source/file.ts'
import { importedAs, LEXER_ENTRIES } from '../../host/imports.ts'
import { Module } from '../../host/module.ts'
import { parseImported, spanOfNode } from '../../host/parse.ts'

/** Where a file says `lexer` or `lexer.states` in a call, in the order of the text. A file that cannot be parsed has none. */
export function findUncompiledLexers(name: string, text: string): Span[] {
  const host = parseImported(createSourceFile(name, text))
  if ('message' in host) return []
  const module = new Module(host)
  const found: Span[] = []
  for (const node of host.parents.keys()) {
    if (node.type !== 'CallExpression') continue
    const path = importedAs(module, LEXER_ENTRIES, node.callee)?.path
    if (path !== '.lexer' && path !== '.lexer.states') continue
    found.push(spanOfNode(host, node.callee))
  }
  return found.sort((a, b) => a.start - b.start)
}
