import { problemOf, type Diagnostic, type SourceText, type TypeScript } from '../classic.ts'
import { RE2TS_CODE, type Place, type Problem } from '../problem.ts'
import type { Expansion } from '../spec/expansion.ts'
import { mayBeSpec } from '../spec/expand.ts'
import { checkName } from '../spec/misnamed.ts'
import { relocate } from '../spec/relocate.ts'
import type { Ask, Service } from './server.ts'
import type { Specs } from './specs.ts'

export function diagnosticMethods(ts: TypeScript, ask: Ask, specs: Specs): Service {
  function diagnose(method: string, file: string, withOwn: boolean): readonly Diagnostic[] {
    const diagnostics = ask<Diagnostic[]>(method, file)
    const expansion = specs.known(file)
    const notes = diagnostics.flatMap(({ relatedInformation = [] }) => relatedInformation)
    if (!expansion && !notes.some((note) => note.file && specs.known(note.file.fileName))) return diagnostics

    const parsed = new Map([...diagnostics, ...notes].map((each) => [each.file?.fileName, each.file]))
    const textOf = (name: string): SourceText | undefined => specs.textOf(name) ?? parsed.get(name)
    const problems = diagnostics.map((original) => ({ ...problemOf(ts, original), original }))
    const own = withOwn && expansion ? [...specs.config.problems, ...expansion.problems] : []
    return [...own, ...relocate(problems, (name) => specs.known(name))].map((problem) =>
      diagnosticOf(expansion ? shownIn(expansion, problem, textOf) : problem, textOf),
    )
  }

  function diagnoseName(file: string): Diagnostic[] {
    const snapshot = mayBeSpec(file) && !specs.known(file) && specs.plainHost.getScriptSnapshot(file)
    if (!snapshot) return []
    // An editor's offsets count a byte-order mark.
    const text = snapshot.getText(0, snapshot.getLength()).replace(/^\uFEFF/, ' ')
    return checkName(file, text).map((problem) => diagnosticOf(problem, () => ts.createSourceMapSource(file, text)))
  }

  return {
    getSyntacticDiagnostics: (file: string) => diagnose('getSyntacticDiagnostics', file, false),
    getSemanticDiagnostics: (file: string) => [
      ...diagnose('getSemanticDiagnostics', file, true),
      ...diagnoseName(file),
    ],
    getSuggestionDiagnostics: (file: string) => diagnose('getSuggestionDiagnostics', file, false),
    // An early answer for the visible part of a long file. Without one, tsserver waits for the whole.
    getRegionSemanticDiagnostics: (file: string, ...rest: unknown[]) =>
      specs.current(file) ? undefined : ask('getRegionSemanticDiagnostics', file, ...rest),
  }
}

type TextOf = (file: string) => SourceText | undefined

/** An editor asks for one file's diagnostics, so one in another file is shown at its include or import, with a link. */
function shownIn<P extends Problem>(expansion: Expansion, problem: P, textOf: TextOf): P {
  const { place, message, related } = problem
  if (!place || place.file === expansion.file) return problem
  const name = place.file.replace(/.*[/\\]/, '')
  const at = textOf(place.file)?.getLineAndCharacterOfPosition(place.start)
  return {
    ...problem,
    place: directiveFor(place.file, expansion),
    message: `${name}${at ? `:${at.line + 1}:${at.character + 1}` : ''}: ${message}`,
    related: at ? [{ ...problem, related: [] }, ...related] : related,
  }
}

const INCLUDE = /!include(?::re2c)?\s*"([^"\n]*)"/g
const RELATIVE_IMPORT = /(?<=\b(?:from\s{0,9}|require\())["'](\.[^"'\n]*)["']/g
const ENDING = /\.(?:[cm]?[jt]s|[jt]sx|json)$/

/** The include or the import that names a file; for a file that is reached through another, the first of its kind. */
function directiveFor(other: string, { file, source }: Expansion): Place {
  const stemOf = (path: string): string =>
    path
      .replace(ENDING, '')
      .replace(/[/\\]index$/, '')
      .replace(/.*[/\\]/, '')
  const [includes, imports] = [[...source.matchAll(INCLUDE)], [...source.matchAll(RELATIVE_IMPORT)]]
  const directives = ENDING.test(other) ? [...imports, ...includes] : includes
  // JSON that the spec does not name is most likely the project's configuration.
  const first = other.endsWith('.json') ? undefined : directives[0]
  const directive = directives.find(([, path]) => stemOf(path!) === stemOf(other)) ?? first
  const start = directive?.index ?? 0
  return { file, start, end: start + (directive?.[0].length ?? 0) }
}

function diagnosticOf(problem: Problem & { original?: Diagnostic }, textOf: TextOf): Diagnostic {
  const { place, category, code, message, related, original } = problem
  return {
    ...original,
    ...(code === RE2TS_CODE && { source: 're2ts' }),
    file: place && textOf(place.file),
    start: place?.start,
    length: place && place.end - place.start,
    category,
    code,
    messageText: code === RE2TS_CODE ? message.replace('re2ts: ', '') : message,
    relatedInformation: related.length > 0 ? related.map((note) => diagnosticOf(note, textOf)) : undefined,
  }
}
