import { Output } from '../base/output/output.ts'
import { JavaScriptScanner } from './javascript.ts'

const SEPARATOR = /[\u2028\u2029]/g

/**
 * Turns U+2028 and U+2029 into line feeds wherever that means the same: in comments and between tokens. Engines end a
 * line at them and Rollup does not, so no source map would be right for both. No offset moves.
 */
export function withLineFeeds(output: Output, jsx: boolean): Output {
  const code = output.toString()
  if (code.search(SEPARATOR) < 0) return output
  const scanner = new JavaScriptScanner(code, 0, jsx)
  let changed = ''
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if (kind !== 'string' && kind !== 'text') continue
    changed += code.slice(changed.length, scanner.start).replace(SEPARATOR, '\n') + scanner.token
  }
  changed += code.slice(changed.length).replace(SEPARATOR, '\n')

  const result = new Output()
  let end = 0
  for (const fragment of output.fragments) {
    result.fragments.push({ ...fragment, text: changed.slice(end, (end += fragment.text.length)) })
  }
  return result
}
