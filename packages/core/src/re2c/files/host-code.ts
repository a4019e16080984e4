import { textOf, type SourceFile } from '../../base/source/file.ts'
import { parseCode, type Language } from '../../host/babel.ts'
import { hostOf, type Host, type HostFault } from '../../host/parse.ts'
import type { Item } from '../syntax/tree.ts'

/** Parses a file with its blocks blanked out. It passes over what it can, since other tools check the host code. */
export function parseHost(file: SourceFile, items: readonly Item[], language: Language): Host | HostFault {
  return hostOf(file, parseCode(withoutBlocks(file, items), language))
}

/** A block with rules leaves an empty statement, so that it can still be the body of an `if` or a loop. */
function withoutBlocks(file: SourceFile, items: readonly Item[]): string {
  let text = ''
  let blank = ''
  for (const item of items) {
    if (item.span.file !== file) continue
    if (item.kind === 'host') {
      const gap = file.text.slice(text.length + blank.length, item.span.start)
      text += blank + gap.replace(/[^\n]/g, ' ') + textOf(item.span)
      blank = ''
    } else if (item.kind === 'block' && item.scope !== 'rules') {
      if (item.scope === 'use' || item.statements.some(({ kind }) => kind === 'rule' || kind === 'use')) blank = ';'
    }
  }
  return text
}
