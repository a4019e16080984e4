import type { CallExpression, OptionalCallExpression } from '@babel/types'
import type { Limits } from '../../base/config/limits.ts'
import { Reporter } from '../../base/diagnostics/reporter.ts'
import { textOf, type SourceFile, type Span } from '../../base/source/file.ts'
import { Interpreter } from '../../constants/interpreter.ts'
import { Resolver } from '../../constants/resolve.ts'
import type { Change } from '../../constants/run.ts'
import { importedAs, LEXER_ENTRIES, SMALL_ENTRY, type Imported } from '../../host/imports.ts'
import { Module } from '../../host/module.ts'
import { spanOfNode, withoutTypes, type Host } from '../../host/parse.ts'
import { parseHost } from '../../re2c/files/host-code.ts'
import { Includes, type FileOptions } from '../../re2c/files/includes.ts'
import type { Item } from '../../re2c/syntax/tree.ts'
import { findAmbiguousImports } from './ambiguous.ts'
import { findAssignment } from './assignments.ts'
import { findBorrowed, type Borrowed } from './borrowed.ts'
import { Constants } from './constants.ts'
import { loadingOf, type Loading } from './loading.ts'
import { mayImportLexer, surelyImportsLexer } from './mentions.ts'
import type { LexerDeclaration } from './value.ts'

/** A call of `lexer` or `lexer.states` in a file. */
export interface LexerCall extends LexerDeclaration {
  /** The file's own way to say `lexer`. */
  readonly callee: Span
  /** Whether it is of the small entry, and how the file loads its entry. */
  readonly isSmall: boolean
  readonly loading: Loading
  /** The index of the host code that it stands in. */
  readonly item: number
  /** What its arguments take from outside the call. */
  readonly borrowed: readonly Borrowed[]
  /** The changes that the program may make to that before the call. */
  readonly doubts: readonly Change[]
}

/** Finds the lexers of a file, in the order of the text, and works out their arguments. */
export function findLexerCalls(
  file: SourceFile,
  items: readonly Item[],
  language: { typed: boolean; jsx: boolean },
  files: { includes: Includes; options: FileOptions },
  limits: Limits,
  reporter: Reporter,
): LexerCall[] {
  if (!mayImportLexer(file.text)) return []
  const host = parseHost(file, items, language)
  if ('message' in host) {
    // Only a lexer needs the tree. Any other file is for the host to judge.
    const code = items.flatMap(({ kind, span }) => (kind === 'host' && span.file === file ? textOf(span) : []))
    if (surelyImportsLexer(code.join('\n'), language.jsx)) {
      const advice = 'if the code is right, move the lexer to a spec of its own'
      reporter.error(host.span, 'syntax', `this file has a lexer, and cannot be parsed: ${host.message}; ${advice}`)
    }
    return []
  }
  const resolver = new Resolver(files.includes, files.options)
  const calls = readCalls(host, items, resolver, limits, reporter)
  reporter.throwIfFailed()

  function findWithout(path: string): LexerCall[] {
    const apart = new Reporter({}, false)
    const other = new Resolver(new Includes(file, files.options, limits, apart), files.options, path)
    const found = readCalls(host as Host, items, other, limits, apart)
    apart.throwIfFailed()
    return found
  }
  reporter.advise('ambiguous-import', () => findAmbiguousImports(resolver.guesses, files.includes, calls, findWithout))
  return calls
}

function readCalls(
  host: Host,
  items: readonly Item[],
  resolver: Resolver,
  limits: Limits,
  reporter: Reporter,
): LexerCall[] {
  const { file } = host
  const spec = new Module(host)
  const found = new Map<CallExpression | OptionalCallExpression, Imported>()
  for (const node of host.parents.keys()) {
    if (node.type !== 'CallExpression' && node.type !== 'OptionalCallExpression') continue
    const imported = importedAs(spec, LEXER_ENTRIES, node.callee)
    if (imported?.path === '.lexer' || imported?.path === '.lexer.states') found.set(node, imported)
  }
  const assignmentInActions = (name: string): Span | undefined => findAssignment(name, file, items)
  const interpreter = new Interpreter({ spec, resolver, assignmentInActions }, limits, reporter)
  const calls: LexerCall[] = []
  for (const [node, { specifier, path, load }] of found) {
    const hasStates = path === '.lexer.states'
    const span = spanOfNode(host, node)
    reporter.attempt(() => {
      const [argument, options, extra] = node.arguments
      const fail = (message: string): never => reporter.fail(span, 'bad-lexer', message)
      if (!argument || extra)
        fail(`a lexer takes an object of ${hasStates ? 'states' : 'rules'}, and may take one of options`)
      const isInHost = ({ kind, span: code }: Item): boolean =>
        kind === 'host' && code.file === file && code.start <= span.start && span.end <= code.end
      const item = items.findIndex(isInHost)
      if (item < 0) fail('a block cannot stand inside a lexer; move it above')
      let callee = withoutTypes(node.callee)
      if (hasStates) {
        callee = callee.type === 'MemberExpression' ? withoutTypes(callee.object) : fail('call it as `lexer.states(…)`')
      }
      const constants = new Constants(interpreter, { module: spec, node })
      const [rules, settings] = [constants.valueOf(argument!, hasStates ? 2 : 1), options && constants.valueOf(options)]
      const borrowed = [
        ...findBorrowed(spec, interpreter.reads, 'rules', argument!, rules),
        ...(options ? findBorrowed(spec, interpreter.reads, 'options', options, settings!) : []),
      ]
      const doubts = [...interpreter.doubts]
      interpreter.doubts.clear()
      calls.push({
        span,
        hasStates,
        item,
        callee: spanOfNode(host, callee),
        isSmall: specifier === SMALL_ENTRY,
        loading: loadingOf(spec, load, node),
        argument: rules,
        options: settings,
        borrowed,
        doubts,
      })
    })
  }
  return calls.sort((a, b) => a.span.start - b.span.start)
}
