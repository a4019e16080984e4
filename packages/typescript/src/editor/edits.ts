import { unique } from '../problem.ts'
import { GENERATED_NAME } from '../spec/relocate.ts'
import { spanOf } from './answers.ts'
import type { Ask, Service, TextSpan } from './server.ts'
import type { Specs } from './specs.ts'

interface TextChange {
  readonly span: TextSpan
  readonly newText: string
}

export interface FileChanges {
  readonly fileName: string
  readonly textChanges: readonly TextChange[]
}

export interface CodeAction {
  readonly changes: readonly FileChanges[]
}

interface RefactorEdits {
  readonly edits: readonly FileChanges[]
  readonly renameFilename?: string | undefined
  readonly renameLocation?: number | undefined
  readonly notApplicableReason?: string
}

export interface Format {
  readonly semicolons?: string
}

/** The file that a command for a whole file is about. */
interface Scope {
  readonly fileName: string
}

type Selection = number | { readonly pos: number; readonly end: number }

const TOUCHES_BLOCK = 're2ts: this would rewrite a block, or code that is generated from one.'

/** Translates changes, all or none: one that touches generated code would leave a spec half changed. */
function translateChanges(changes: readonly FileChanges[], specs: Specs): FileChanges[] | undefined {
  const result: FileChanges[] = []
  for (const change of changes) {
    const expansion = specs.known(change.fileName)
    if (!expansion) {
      result.push(change)
      continue
    }
    const byFile = new Map<string, TextChange[]>()
    for (const { span, newText } of change.textChanges) {
      const place = expansion.toSource(span.start, span.start + span.length)
      const leaks = GENERATED_NAME.test(newText) && !GENERATED_NAME.test(expansion.source)
      if (!place || leaks) return undefined
      byFile.set(place.file, [...(byFile.get(place.file) ?? []), { span: spanOf(place), newText }])
    }
    for (const [fileName, textChanges] of byFile) {
      specs.introduce(fileName)
      result.push({ ...change, fileName, textChanges: unique(textChanges, (each) => each) })
    }
  }
  return result
}

export function translateActions<A extends CodeAction>(actions: readonly A[], specs: Specs): A[] {
  return actions.flatMap((action) => {
    const changes = translateChanges(action.changes, specs)
    return changes ? { ...action, changes } : []
  })
}

/** Unless it is told, TypeScript ends statements as most of the file does, and generated code would outvote the user. */
export function formatFor(file: string, format: Format | undefined, specs: Specs): Format | undefined {
  const source = specs.known(file)?.source
  if (source === undefined || !format || (format.semicolons ?? 'ignore') !== 'ignore') return format
  const hasSemicolons = /^\s*(?:import|export|const|let|var|return)\b.*;\s*$/m.test(source)
  return hasSemicolons ? format : { ...format, semicolons: 'remove' }
}

/** Quick fixes, refactorings and the like. */
export function editMethods(ask: Ask, specs: Specs): Service {
  /** Both ends have to be in the same copy of the user's code, or on either side of whole blocks. */
  function toCode(file: string, selection: Selection): Selection | undefined {
    const expansion = specs.current(file)
    if (!expansion) return selection
    if (typeof selection === 'number') return expansion.toCode(selection)[0]
    const [pos] = expansion.toCode(selection.pos)
    const end = expansion.toCode(selection.end).find((each) => each >= (pos ?? Infinity))
    return pos === undefined || end === undefined ? undefined : { pos, end }
  }

  return {
    organizeImports: (scope: Scope, format: Format, preferences: unknown) =>
      translateChanges(ask('organizeImports', scope, formatFor(scope.fileName, format, specs), preferences), specs) ??
      [],
    getEditsForFileRename: (...args: unknown[]) => translateChanges(ask('getEditsForFileRename', ...args), specs) ?? [],
    getCodeFixesAtPosition(
      file: string,
      pos: number,
      end: number,
      codes: unknown,
      format: Format,
      preferences: unknown,
    ) {
      const range = toCode(file, { pos, end })
      if (typeof range !== 'object') return []
      const args = [file, range.pos, range.end, codes, formatFor(file, format, specs), preferences]
      return translateActions(ask<CodeAction[]>('getCodeFixesAtPosition', ...args), specs)
    },
    getCombinedCodeFix(scope: Scope, id: unknown, format: Format, preferences: unknown) {
      const fix = ask<CodeAction>(
        'getCombinedCodeFix',
        scope,
        id,
        formatFor(scope.fileName, format, specs),
        preferences,
      )
      return translateActions([fix], specs)[0] ?? { changes: [] }
    },
    getApplicableRefactors(file: string, selection: Selection, ...rest: unknown[]) {
      const range = toCode(file, selection)
      return range === undefined ? [] : ask('getApplicableRefactors', file, range, ...rest)
    },
    getMoveToRefactoringFileSuggestions: (file: string, selection: Selection, ...rest: unknown[]) =>
      ask('getMoveToRefactoringFileSuggestions', file, toCode(file, selection) ?? 0, ...rest),
    getEditsForRefactor(file: string, format: Format, selection: Selection, ...rest: unknown[]) {
      const range = toCode(file, selection)
      if (range === undefined) return undefined
      const answer = ask<RefactorEdits | undefined>(
        'getEditsForRefactor',
        file,
        formatFor(file, format, specs),
        range,
        ...rest,
      )
      return answer && translateRefactoring(answer, specs)
    },
    // To work out the imports of a paste, tsserver writes the text that it has parsed back into the user's buffer.
    preparePasteEditsForFile: (file: string, ...rest: unknown[]) =>
      !specs.current(file) && ask('preparePasteEditsForFile', file, ...rest),
    getPasteEdits(paste: { targetFile: string; copiedFrom?: { file: string } }, ...rest: unknown[]) {
      const touchesSpec = [paste.targetFile, paste.copiedFrom?.file].some((file) => file && specs.known(file))
      return touchesSpec ? { edits: [] } : ask('getPasteEdits', paste, ...rest)
    },
  }
}

function translateRefactoring(answer: RefactorEdits, specs: Specs): RefactorEdits {
  const edits = translateChanges(answer.edits, specs)
  if (!edits) return { edits: [], notApplicableReason: TOUCHES_BLOCK }
  const { renameFilename: file, renameLocation } = answer
  if (file === undefined || renameLocation === undefined || !specs.known(file)) return { ...answer, edits }
  // The name to ask the user for lies in the new text of a change, and its offset is one in the changed file.
  const before = offsetsAfter(answer.edits, file)
  const after = offsetsAfter(edits, file)
  const index = before.findLastIndex((offset) => offset <= renameLocation)
  const isKnown = index >= 0 && before.length === after.length
  return isKnown ? { ...answer, edits, renameLocation: after[index]! + renameLocation - before[index]! } : { edits }
}

/** Where the new text of each change starts, once all are made. */
function offsetsAfter(changes: readonly FileChanges[], file: string): number[] {
  let growth = 0
  return changes
    .flatMap(({ fileName, textChanges }) => (fileName === file ? textChanges : []))
    .sort((a, b) => a.span.start - b.span.start)
    .map(({ span, newText }) => {
      const offset = span.start + growth
      growth += newText.length - span.length
      return offset
    })
}
