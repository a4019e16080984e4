// Ties together what shows a run: the input's colours, the legend, the table and the explanation of the chosen place.
import type { Wording } from '@re2ts/core'
import { LineIndex } from 're2ts/runtime'
import { byId } from './dom.ts'
import type { InputEditor } from './editors/input.ts'
import type { Spec } from './model.ts'
import { explainPlace, surveyTokens, type Run } from './pipeline.ts'
import type { Place } from './spec-line.ts'
import { messageOf } from './text.ts'
import { ExplanationView, showFinalState } from './views/explanation.ts'
import { Legend } from './views/legend.ts'
import { TokenList } from './views/tokens.ts'
import type { Subject, Survey } from './workers/inspect.worker.ts'

const ON_ITS_OWN = 'The run gave other tokens than the lexer does on its own, which is what is explained here.'

/** A run that the editors have not been changed since. */
interface Shown extends Run {
  subject: Subject
  signal: AbortSignal
  /** Absent if the spec has no lexer, or has not run. */
  survey: Promise<Survey> | undefined
}

export class Explorer {
  private readonly editor: InputEditor
  private readonly legend = new Legend((type) => this.list.showOnly(type))
  private readonly list: TokenList
  private readonly explanation: ExplanationView
  private shown: Shown | undefined
  /** An empty token has no character, so it is chosen by its index. */
  private choice: { offset: number; index?: number | undefined; isRevealed: boolean } | undefined
  private asking: Promise<void> = Promise.resolve()

  constructor(editor: InputEditor, onRule: (place: Place) => void) {
    this.editor = editor
    this.list = new TokenList(this.legend, { onToken: (index) => this.chooseToken(index), onRule })
    this.explanation = new ExplanationView(onRule)
    byId('next-error').onclick = () => {
      const index = this.current?.tokens.nextError(this.choice ?? { offset: 0 })
      if (index !== undefined) this.chooseToken(index)
    }
    byId('final-state').onclick = () => this.choosePlace(editor.length)
    byId('close-explanation').onclick = () => {
      this.dropChoice()
      this.list.choose(undefined, false)
      editor.focus()
    }
  }

  /** For another example. */
  forget(): void {
    this.dropChoice()
    this.legend.forgetLooks()
    this.list.forget()
  }

  show(spec: Spec, run: Run, hasLexer: boolean, signal: AbortSignal): void {
    const { tokens, exported } = run
    const subject = { ...spec, input: tokens.input }
    const survey = hasLexer && run.hasRun ? surveyTokens(subject, tokens, exported, signal) : undefined
    this.shown = { ...run, subject, signal, survey }
    this.legend.show(tokens)
    this.list.show(tokens)
    this.editor.showTokens(tokens, this.legend.lookOf)
    showFinalState(undefined)
    byId('input-hint').textContent = `Click a token to see ${hasLexer ? 'why' : 'its row'}`
    // A failure is told to the user who asks for an explanation.
    survey?.then((found) => this.showSurvey(found)).catch(() => {})
    if (this.choice)
      this.choice = { ...this.choice, offset: Math.min(this.choice.offset, tokens.input.length), index: undefined }
    this.showChoice()
  }

  choosePlace(offset: number): void {
    this.choice = { offset, isRevealed: false }
    this.showChoice()
  }

  /** An explanation that is open follows the typing. */
  followEdit(offset: number): void {
    if (this.choice) this.choice = { offset, isRevealed: false }
  }

  scrollToChoice(): void {
    this.list.scrollToChosen()
  }

  private get current(): Shown | undefined {
    return this.shown?.signal.aborted ? undefined : this.shown
  }

  private showSurvey(survey: Survey): void {
    this.list.showOrigins(survey.origins)
    showFinalState(survey)
  }

  private dropChoice(): void {
    this.choice = undefined
    this.explanation.hide()
    this.editor.outline(undefined)
  }

  private chooseToken(index: number): void {
    const token = this.current?.tokens.get(index)
    if (!token) return
    this.editor.reveal(token)
    this.choice = { offset: token.start, index, isRevealed: false }
    this.showChoice()
  }

  /** While a run is on its way, the choice waits for it. */
  private showChoice(): void {
    const { current: shown, choice } = this
    if (!shown || !choice) return
    const index = (choice.index ??= shown.tokens.indexAt(choice.offset))
    this.list.choose(index, !choice.isRevealed)
    choice.isRevealed = true
    this.editor.outline(index === undefined ? undefined : shown.tokens.get(index))
    const { survey } = shown
    if (!survey) return this.explanation.hide()
    this.explanation.wait()
    // Aborting a question would end the worker, and lose what it knows of the input. So questions take turns, and one
    // that is no longer wanted when its turn comes is left out.
    const isWanted = (): boolean => this.choice === choice && this.current === shown
    this.asking = this.asking.then(async () => {
      if (!isWanted()) return
      const { wording, note } = await explain(shown, survey, choice.offset)
      if (isWanted()) this.explanation.show(new LineIndex(shown.tokens.input).locate(choice.offset), wording, note)
    })
  }
}

async function explain(
  { subject, signal }: Shown,
  survey: Promise<Survey>,
  offset: number,
): Promise<{ wording: Wording; note?: string | undefined }> {
  try {
    const { lexer, agrees } = await survey
    return { wording: await explainPlace(subject, lexer, offset, signal), note: agrees ? undefined : ON_ITS_OWN }
  } catch (error) {
    return { wording: { outcome: `Could not explain: ${messageOf(error)}`, sections: [] } }
  }
}
