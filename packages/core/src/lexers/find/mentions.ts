// What can be told of a file's lexers without parsing it.
import { LEXER_ENTRIES } from '../../host/imports.ts'
import { JavaScriptScanner } from '../../host/javascript.ts'

/** `lexer` in an import list or a destructuring, or as a property. */
const MAY_IMPORT = /[{,/]\s*lexer\s*(?:[,}:/]|as\b)|\n\s*lexer\b|\.\s*lexer\b|["']lexer["']/

// These match tokens that are joined by spaces, among which `ENTRY` stands for the name of either entry.
const ENTRY = "'entry'"
const LOADS_RUNTIME = `(?:from|= require \\(|= await import \\() ${ENTRY}`
const LISTS_LEXER = '[{,] lexer (?:[^{} ]+ )*\\}'

/** A file for which this is false has no lexer. */
export function mayImportLexer(text: string): boolean {
  return LEXER_ENTRIES.some((entry) => text.includes(entry)) && MAY_IMPORT.test(text)
}

/** Whether code takes `lexer` from the runtime in one of the usual ways. Another function of that name does not count. */
export function surelyImportsLexer(code: string, jsx: boolean): boolean {
  const scanner = new JavaScriptScanner(code, 0, jsx)
  let tokens = ' '
  for (let kind = scanner.next(); kind !== 'end'; kind = scanner.next()) {
    if (kind === 'string' || kind === 'text')
      tokens += LEXER_ENTRIES.includes(scanner.token.slice(1, -1)) ? `${ENTRY} ` : `'' `
    else if (kind !== 'comment') tokens += `${scanner.token} `
  }
  const has = (pattern: string): boolean => new RegExp(pattern).test(tokens)
  if (has(`${LISTS_LEXER} ${LOADS_RUNTIME}`) || has(`\\( ${ENTRY} (?:\\) )+\\. lexer `)) return true
  const wholes = tokens.matchAll(new RegExp(` ([\\w$]+) ${LOADS_RUNTIME}`, 'g'))
  const names = Array.from(wholes, ([, name]) => name!.replaceAll('$', '\\$'))
  return names.some((name) => has(`[^.] ${name} \\. lexer |${LISTS_LEXER} = ${name} `))
}
