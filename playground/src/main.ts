import { exampleAt, fragmentOf, lastInUse, noteUse } from './address.ts'
import { Consent } from './consent.ts'
import { byId } from './dom.ts'
import { Drafts, type Draft } from './drafts.ts'
import { CodeViewer } from './editors/code.ts'
import { InputEditor } from './editors/input.ts'
import { SpecEditor } from './editors/spec.ts'
import { Explorer } from './explorer.ts'
import type { Part, Problem, Spec, Texts } from './model.ts'
import { compileSpec, drawAutomaton, latest, noRun, runScanner } from './pipeline.ts'
import type { Place } from './spec-line.ts'
import { AutomatonView } from './views/automaton.ts'
import { Chooser } from './views/chooser.ts'
import { setUpDivider } from './views/divider.ts'
import { markOld } from './views/old.ts'
import { listProblems, showStatus, showSummary } from './views/problems.ts'
import { SavingView } from './views/saving.ts'
import { setUpSharing } from './views/share.ts'
import { showSyntax } from './views/syntax.ts'
import { setExpanded, setUpTabs } from './views/tabs.ts'
import type { Compiled } from './workers/compile.worker.ts'

const TYPING_PAUSE = 200
const MAX_PROBLEMS = 100

const specEditor = new SpecEditor(byId('spec'), () => edited('source'))
const inputEditor: InputEditor = new InputEditor(
  byId('input'),
  () => edited('input'),
  (offset) => explorer.choosePlace(offset),
)
const explorer = new Explorer(inputEditor, showRule)
const codeViewer = new CodeViewer(byId('code'))
const automatonView = new AutomatonView(() => redraw())
const chooser = new Chooser((fragment) => {
  location.hash = fragment
  followAddress.start()
})
const consent = new Consent()
const drafts = new Drafts()
const savingView = new SavingView(drafts, () => draft && load(draft))

/** What is in the editors. There is none until the address has been read. */
let draft: Draft | undefined
/** The spec in the editor once it is compiled, and the spec that the drawing shows. */
let current: { spec: Spec; compiled: Compiled } | undefined
let drawn: Spec | undefined
let pause: ReturnType<typeof setTimeout> | undefined

const update = latest(async (signal) => {
  if (!draft) return
  const { example } = draft
  const { source, input } = texts()
  // Compiling runs none of the spec's code, so it does not wait for the visitor.
  if (!current) {
    const spec = { filename: example.filename, source }
    current = { spec, compiled: await compileSpec(spec, signal) }
    codeViewer.show(current.compiled.generated?.code)
    markOld('code', !current.compiled.generated)
    draw.start()
  }
  const { spec, compiled } = current
  const mayRun = consent.allows(example) && source.trim() !== ''
  const run = mayRun ? await consent.watch(example, () => runScanner(compiled, input, signal)) : noRun(input)
  explorer.show(spec, run, compiled.hasLexer === true, signal)
  markOld('tokens', false)
  const count = run.hasRun ? run.tokens.length : undefined
  showProblems([...run.problems, ...compiled.problems], mayRun ? count : 'not run')
})

/** Graphviz is large and slow, so it is loaded and run only for someone who is looking. */
const draw = latest(async (signal) => {
  if (!current || current.spec === drawn || !automatonView.isVisible) return
  const { spec, compiled } = current
  const request = { ...spec, part: automatonView.part }
  automatonView.show(compiled.generated ? await drawAutomaton(request, signal) : { reason: 'The spec has errors.' })
  markOld('automaton', false)
  drawn = spec
})

const followAddress = latest(async (signal) => {
  const { example: found, failure = '' } = await exampleAt(location.hash)
  signal.throwIfAborted()
  byId('bad-link').textContent = failure
  const next = found ?? draft?.example ?? lastInUse()
  if (!draft || fragmentOf(draft.example) !== fragmentOf(next)) load(drafts.open(next))
})

function texts(): Texts {
  return { source: specEditor.text, input: inputEditor.text }
}

function showProblems(problems: Problem[], tokens: number | 'not run' | undefined): void {
  const shown = problems.slice(0, MAX_PROBLEMS)
  specEditor.showProblems(shown)
  listProblems(shown, (problem) => specEditor.reveal(problem))
  showSummary(problems, tokens)
}

function showRule(place: Place): void {
  setExpanded(false)
  specEditor.reveal(place)
}

function redraw(): void {
  drawn = undefined
  markOld('automaton', true)
  draw.start()
}

function edited(part: Part): void {
  if (!draft) return
  draft.edit(part, part === 'source' ? specEditor.text : inputEditor.text)
  noteUse(draft.example)
  savingView.show(draft)
  if (part === 'source') forgetSpec()
  else explorer.followEdit(Math.max(0, inputEditor.cursor - 1))
  schedule(TYPING_PAUSE)
}

function forgetSpec(): void {
  current = undefined
  draw.abort()
  markOld('code', true)
  markOld('automaton', true)
}

function schedule(delay: number): void {
  if (!draft) return
  // The results on their way are for text that is gone.
  update.abort()
  markOld('tokens', true)
  consent.show(draft.example)
  showStatus('busy', consent.allows(draft.example) ? 'Running…' : 'Compiling…')
  clearTimeout(pause)
  pause = setTimeout(update.start, delay)
}

function load(next: Draft): void {
  draft = next
  noteUse(next.example)
  chooser.show(next.example)
  savingView.show(next)
  specEditor.load(next.texts.source)
  inputEditor.load(next.texts.input)
  codeViewer.show('')
  explorer.forget()
  automatonView.forget()
  forgetSpec()
  schedule(0)
}

window.onhashchange = followAddress.start
byId('reset').onclick = () => {
  draft?.reset()
  if (draft) load(draft)
}
byId('run').onclick = () => {
  if (draft) consent.give(draft.example)
  schedule(0)
}
byId('find-in-spec').onclick = () => specEditor.search()
byId('find-in-input').onclick = () => inputEditor.search()
setUpDivider()
setUpSharing(texts)
setUpTabs(() => {
  draw.start()
  explorer.scrollToChoice()
})
showSyntax()
followAddress.start()
