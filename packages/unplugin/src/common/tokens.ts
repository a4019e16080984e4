import { JavaScriptScanner, JSX_NAME } from '@re2ts/core'

/** Whether a word or a punctuator matches. Properties, comments and literals do not count. */
export function hasToken(file: string, code: string, pattern: RegExp): boolean {
  const scanner = new JavaScriptScanner(code, 0, JSX_NAME.test(file))
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if ((kind === 'word' || kind === 'punctuation') && pattern.test(scanner.token)) return true
  }
  return false
}
