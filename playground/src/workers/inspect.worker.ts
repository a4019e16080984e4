// Finds the state and the rule of each token, and explains a place, as `re2ts tokens` does. No code of the spec runs here.
import { compileInDetail, Inspection, wordExplanation, type RulePlace, type Wording } from '@re2ts/core'
import type { Spec, TokenColumns } from '../model.ts'
import { markPlace } from '../rule-places.ts'
import { shortType } from '../text.ts'
import { serve } from './service.ts'

export interface Subject extends Spec {
  input: string
}

export interface Origin {
  state: string
  rule: RulePlace | null
}

export interface Survey {
  /** Which of the spec's lexers gives the run's tokens, or the most of them. */
  lexer: number
  /** Whether it gives just those tokens. A function `tokenize` can drop tokens, add its own, or steer the lexer. */
  agrees: boolean
  /** For each token of the run, unless the lexer on its own has no such token. */
  origins: (Origin | undefined)[]
  /** The states on the stack at the end of the input, from the bottom up. */
  finalStack: string[]
}

export type Question =
  | { kind: 'survey'; subject: Subject; tokens: Omit<TokenColumns, 'details'>; exported: string | undefined }
  | { kind: 'explain'; subject: Subject; lexer: number; offset: number }

/** Questions come in a row about one spec and one input. Each names both, since a worker can be replaced at any time. */
let compiled: { source: string; filename: string; lexers: ReturnType<typeof compileInDetail>['lexers'] } | undefined
let inspected: { input: string; lexer: object; inspection: Inspection } | undefined

function lexersOf({ source, filename }: Spec): NonNullable<typeof compiled>['lexers'] {
  if (compiled?.source !== source || compiled.filename !== filename) {
    compiled = { source, filename, lexers: compileInDetail(source, { filename }).lexers }
  }
  return compiled.lexers
}

function inspectionOf(subject: Subject, index: number): Inspection {
  const { input } = subject
  const lexer = lexersOf(subject)[index]!
  if (inspected?.lexer !== lexer || inspected.input !== input) {
    inspected = { input, lexer, inspection: new Inspection(lexer.source, input) }
  }
  return inspected.inspection
}

/** Walks both lists in the order of the text, and pairs the tokens that are the same. */
function compare(inspection: Inspection, { types, starts, ends }: Omit<TokenColumns, 'details'>) {
  const origins: (Origin | undefined)[] = Array.from(types, () => undefined)
  // Tokens share their origins, which keeps the message to the page small.
  const shared = new Map<RulePlace | string, Origin>()
  let [index, paired, listed] = [0, 0, 0]
  for (const { type, start, end, state, rule } of inspection.origins()) {
    listed++
    while (starts[index]! < start || (starts[index] === start && ends[index]! < end)) index++
    if (starts[index] !== start || ends[index] !== end || types[index] !== shortType(type)) continue
    if (!shared.has(rule ?? state)) shared.set(rule ?? state, { state, rule })
    origins[index++] = shared.get(rule ?? state)
    paired++
  }
  return { origins, paired, agrees: paired === listed && paired === types.length }
}

function survey({ subject, tokens, exported }: Question & { kind: 'survey' }): Survey {
  const lexers = lexersOf(subject)
  const isExported = (index: number): number => Number(exported !== undefined && lexers[index]!.name === exported)
  let best: (ReturnType<typeof compare> & { lexer: number }) | undefined
  for (const lexer of [...lexers.keys()].sort((a, b) => isExported(b) - isExported(a))) {
    const found = { lexer, ...compare(inspectionOf(subject, lexer), tokens) }
    if (!best || found.agrees || found.paired > best.paired) best = found
    if (found.agrees) break
  }
  const { lexer, agrees, origins } = best!
  const { stack } = inspectionOf(subject, lexer).explain(subject.input.length)
  return { lexer, agrees, origins, finalStack: stack.map(({ state }) => state) }
}

function explain({ subject, lexer, offset }: Question & { kind: 'explain' }): Wording {
  return wordExplanation(inspectionOf(subject, lexer).explain(offset), { input: subject.input, placeOf: markPlace })
}

serve((question: Question): Survey | Wording => (question.kind === 'survey' ? survey(question) : explain(question)))
