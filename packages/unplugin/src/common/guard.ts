// A spec that misses the compiler would still build. A block would then loop for ever or do nothing, and a lexer throw.
import fs from 'node:fs'
import { JavaScriptScanner, JSX_NAME, type Diagnostic } from '@re2ts/core'
import { errorAt, findLexerLeft, isFile, MARKER, misnamed, SCRIPT_NAME, spanIn, SPEC_NAME } from '@re2ts/host'
import { createFileFilter, createMatcher } from './filter.ts'
import { MARKUP_NAME } from './names.ts'
import type { Options } from './options.ts'

export const NOT_SELECTED =
  "the plugin's `include` and `exclude` options do not select this file; name it like `lexer.re.ts`, or change them"

const NOT_INCLUDED = "the plugin's `include` option does not select its file; add the file there"
const IN_MARKUP = 'it stands in markup; move the scanner to a file named like `lexer.re.ts`'

const IN_DEPENDENCY = /[/\\]node_modules[/\\]/

/** The error for the first block in a module that was not compiled, with `cause` saying why and what to change. */
export function findBlockLeft(file: string, content: string, cause: string): Diagnostic | undefined {
  if (!MARKER.test(content)) return undefined
  const text = content.replace(/^\uFEFF/, '')
  const isMarkup = MARKUP_NAME.test(file)
  const scanner = new JavaScriptScanner(isMarkup ? blankAllButScripts(text) : text, 0, JSX_NAME.test(file))
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    const marker = kind === 'comment' && MARKER.exec(scanner.token)
    // Nothing is lost when an `ignore` block stays a comment.
    if (!marker || marker.index > 0 || marker[1] === 'ignore') continue
    const place = spanIn(file, text, scanner.start, marker[0].length)
    return errorAt(place, 'not-compiled', `this block would stay a comment, because ${isMarkup ? IN_MARKUP : cause}`)
  }
  return undefined
}

function blankAllButScripts(markup: string): string {
  let scripts = ''
  for (const { 0: whole, 1: attributes, 2: code, index } of markup.matchAll(/<script\b([^>]*)>(.*?)(?=<\/script)/gs)) {
    const isData = /\btype=(?!["']?(?:module|\w+\/(?:java|type)script))/.test(attributes!)
    if (!isData) scripts = scripts.padEnd(index + whole.length - code!.length, '\n') + code
  }
  return scripts
}

export function findBlockLeftInFile(file: string, cause: string): Diagnostic | undefined {
  return isFile(file) ? findBlockLeft(file, fs.readFileSync(file, 'utf8'), cause) : undefined
}

/**
 * Returns a function that gives the warning for a file whose lexers were not compiled. `passedBy` is the cause for a file
 * that the options do select. Dependencies and excluded files are left alone, since something else may see to their
 * lexers, such as a later build or a mock.
 */
export function createLexerGuard(options: Options, passedBy: string): (file: string) => Diagnostic | undefined {
  const selects = createFileFilter(options)
  const excludes = createMatcher(options.exclude ?? [])
  return (file) => {
    if (IN_DEPENDENCY.test(file) || excludes(file) || !isFile(file)) return undefined
    const text = fs.readFileSync(file, 'utf8').replace(/^\uFEFF/, '')
    if (MARKUP_NAME.test(file)) return findLexerLeft(file, text, IN_MARKUP, blankAllButScripts(text))
    const notSelected = options.include === undefined ? misnamed(file) : NOT_INCLUDED
    return findLexerLeft(file, text, selects(file) ? passedBy : notSelected)
  }
}

/** A dependency may well ship generated code that quotes its blocks, and the user could not change it. */
export function isGuarded(file: string): boolean {
  if (IN_DEPENDENCY.test(file)) return SPEC_NAME.test(file)
  return SCRIPT_NAME.test(file) || MARKUP_NAME.test(file)
}
