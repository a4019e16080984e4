import { unique } from '../problem.ts'
import type { Expansion } from '../spec/expansion.ts'
import { placeOf, spanOf, translate, type Generated } from './answers.ts'
import { formatFor, translateActions, type CodeAction, type Format } from './edits.ts'
import type { Ask, DocumentSpan, Service, TextSpan } from './server.ts'
import type { Specs } from './specs.ts'

/** The methods that take a file and a position, and need nothing but their places translated. */
const AT_POSITION: Readonly<Record<string, Generated>> = {
  getQuickInfoAtPosition: 'drop',
  getSignatureHelpItems: 'drop',
  getDefinitionAtPosition: 'block',
  getDefinitionAndBoundSpan: 'block',
  getTypeDefinitionAtPosition: 'block',
  getImplementationAtPosition: 'block',
  getReferencesAtPosition: 'block',
  getDocumentHighlights: 'drop',
  prepareCallHierarchy: 'drop',
}

interface Call {
  readonly from?: { readonly file: string }
  readonly to?: object
  readonly fromSpans: readonly TextSpan[]
}

interface ReferencedSymbol {
  readonly definition?: DocumentSpan
  readonly references: readonly DocumentSpan[]
}

/** Hover, completion, definitions, references and the like. */
export function navigationMethods(ask: Ask, specs: Specs): Service {
  /** Between the actions of a block, there is nothing to ask about. */
  function askAt<T>(method: string, file: string, position: number, ...rest: unknown[]): T | undefined {
    const expansion = specs.current(file)
    const offset = expansion ? expansion.toCode(position)[0] : position
    return offset === undefined ? undefined : ask<T>(method, file, offset, ...rest)
  }

  const atPosition =
    (method: string, generated: Generated) =>
    (file: string, position: number, ...rest: unknown[]) =>
      translate(askAt(method, file, position, ...rest), file, specs, generated)

  const calls = (method: string) => (file: string, position: number) =>
    (askAt<Call[]>(method, file, position) ?? []).flatMap((call) => translateCall(call, file, specs))

  return {
    ...Object.fromEntries(Object.entries(AT_POSITION).map(([method, mode]) => [method, atPosition(method, mode)])),
    provideCallHierarchyIncomingCalls: calls('provideCallHierarchyIncomingCalls'),
    provideCallHierarchyOutgoingCalls: calls('provideCallHierarchyOutgoingCalls'),
    getNavigateToItems: (...args: unknown[]) => translate(ask('getNavigateToItems', ...args), '', specs, 'drop'),
    getFileReferences: (file: string) => translate(ask('getFileReferences', file), file, specs, 'drop'),
    getTodoComments(file: string, descriptors: unknown) {
      const comments = ask<{ position: number }[]>('getTodoComments', file, descriptors)
      const expansion = specs.known(file)
      if (!expansion) return comments
      return comments.flatMap((comment) => {
        const span = spanInSpec({ start: comment.position, length: 0 }, expansion)
        return span ? { ...comment, position: span.start } : []
      })
    },
    findReferences: (file: string, position: number) =>
      translate(askAt<ReferencedSymbol[]>('findReferences', file, position), file, specs, 'block')?.filter(
        ({ definition }) => definition,
      ),
    // tsserver calls this with translated references, which it would look up in the expanded code.
    updateIsDefinitionOfReferencedSymbols: (symbols: readonly ReferencedSymbol[], ...rest: unknown[]) =>
      !symbols.some(({ references }) => references.some(({ fileName }) => specs.textOf(fileName))) &&
      ask('updateIsDefinitionOfReferencedSymbols', symbols, ...rest),
    toLineColumnOffset: (file: string, position: number) =>
      specs.textOf(file)?.getLineAndCharacterOfPosition(position) ?? ask('toLineColumnOffset', file, position),

    getCompletionsAtPosition(file: string, position: number, ...rest: unknown[]) {
      const answer = askAt<{ entries: { name: string }[] }>('getCompletionsAtPosition', file, position, ...rest)
      const expansion = specs.known(file)
      if (!answer || !expansion) return answer
      const entries = answer.entries.filter(({ name }) => !name.startsWith('yy_') || expansion.source.includes(name))
      return translate({ ...answer, entries }, file, specs, 'drop')
    },
    getCompletionEntryDetails(file: string, position: number, name: string, format?: Format, ...rest: unknown[]) {
      const args = [name, formatFor(file, format, specs), ...rest]
      const answer = askAt<{ codeActions?: CodeAction[] }>('getCompletionEntryDetails', file, position, ...args)
      if (!answer) return undefined
      const { codeActions, ...details } = answer
      return {
        ...translate(details, file, specs, 'drop'),
        codeActions: codeActions && translateActions(codeActions, specs),
      }
    },
    getCompletionEntrySymbol: (file: string, position: number, ...rest: unknown[]) =>
      askAt('getCompletionEntrySymbol', file, position, ...rest),
  }
}

/** The spans of a call lie in the caller's file, which for an outgoing call is the one that was asked about. */
function translateCall({ fromSpans, ...ends }: Call, file: string, specs: Specs): Call[] {
  const moved = translate(ends, file, specs, 'drop')
  if (!moved?.from && !moved?.to) return []
  const expansion = specs.known(ends.from?.file ?? file)
  const spans = expansion ? fromSpans.flatMap((span) => spanInSpec(span, expansion) ?? []) : fromSpans
  return [{ ...moved, fromSpans: unique(spans, (span) => span) }]
}

function spanInSpec(span: TextSpan, expansion: Expansion): TextSpan | undefined {
  const place = placeOf(span, expansion, 'block')
  return place?.file === expansion.file ? spanOf(place) : undefined
}
