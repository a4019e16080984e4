// `re2ts/typescript-plugin`. The language service reads each spec as its expansion, while tsserver and the editor
// keep the user's text. So every question is translated on its way in, and every answer on its way out.
import type { TypeScript } from './classic.ts'
import { decorationMethods } from './editor/decorations.ts'
import { diagnosticMethods } from './editor/diagnostics.ts'
import { editMethods } from './editor/edits.ts'
import { navigationMethods } from './editor/navigation.ts'
import { renameMethods } from './editor/rename.ts'
import type { Ask, PluginInfo, Project, Service } from './editor/server.ts'
import { Specs } from './editor/specs.ts'

/** These need no types. A second service answers them from the user's text, in which a block is a comment. */
const SYNTACTIC = [
  'commentSelection',
  'getBraceMatchingAtPosition',
  'getBreakpointStatementAtPosition',
  'getDocCommentTemplateAtPosition',
  'getEncodedSyntacticClassifications',
  'getFormattingEditsAfterKeystroke',
  'getFormattingEditsForDocument',
  'getFormattingEditsForRange',
  'getIndentationAtPosition',
  'getJsxClosingTagAtPosition',
  'getLinkedEditingRangeAtPosition',
  'getNameOrDottedNameSpan',
  'getNavigationBarItems',
  'getNavigationTree',
  'getOutliningSpans',
  'getSmartSelectionRange',
  'getSpanOfEnclosingComment',
  'getSyntacticClassifications',
  'isValidBraceCompletionAtPosition',
  'mapCode',
  'toggleLineComment',
  'toggleMultilineComment',
  'uncommentSelection',
]

const projects = new WeakMap<Project, Specs>()

export default function init({ typescript }: { typescript: TypeScript }): { create(info: PluginInfo): Service } {
  return {
    create(info) {
      // After a change of the tsconfig file, tsserver calls again with the service that is already wrapped.
      const known = projects.get(info.project)
      known?.reconfigure()
      if (known) return info.languageService
      const specs = new Specs(typescript, info)
      projects.set(info.project, specs)
      return wrap(typescript, info.languageService, specs)
    },
  }
}

function wrap(ts: TypeScript, service: Service, specs: Specs): Service {
  const plain = ts.createLanguageService(specs.plainHost, undefined, ts.LanguageServiceMode.Syntactic) as Service
  const ask = askerOf(service)
  const askPlain = askerOf(plain)
  const syntactic =
    (method: string) =>
    (file: string, ...rest: unknown[]) =>
      (specs.current(file) ? askPlain : ask)(method, file, ...rest)
  return {
    ...service,
    ...Object.fromEntries(SYNTACTIC.map((method) => [method, syntactic(method)])),
    ...diagnosticMethods(ts, ask, specs),
    ...navigationMethods(ask, specs),
    ...renameMethods(ask, specs),
    ...editMethods(ask, specs),
    ...decorationMethods(ask, specs),
    dispose() {
      specs.dispose()
      ask('dispose')
    },
  }
}

function askerOf(service: Service): Ask {
  return <T>(method: string, ...args: unknown[]) => service[method]!(...(args as never[])) as T
}
