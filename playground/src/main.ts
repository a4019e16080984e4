import { exampleAt, fragmentOf, OPENING } from './address.ts'
import { byId } from './dom.ts'
import { loadDraft, saveDraft, type Draft } from './drafts.ts'
import { CodeViewer } from './editors/code.ts'
import { InputEditor } from './editors/input.ts'
import { SpecEditor } from './editors/spec.ts'
import type { Example } from './examples/index.ts'
import type { Problem, Spec } from './model.ts'
import { compileSpec, drawAutomaton, latest, runScanner } from './pipeline.ts'
import { AutomatonView } from './views/automaton.ts'
import { Chooser } from './views/chooser.ts'
import { setUpDivider } from './views/divider.ts'
import { listProblems, showStatus, showSummary } from './views/problems.ts'
import { setUpSharing } from './views/share.ts'
import { showSyntax } from './views/syntax.ts'
import { setUpTabs } from './views/tabs.ts'
import { TokenList } from './views/tokens.ts'
import type { Compiled } from './workers/compile.worker.ts'

const TYPING_PAUSE = 200
const MAX_PROBLEMS = 100

const specEditor = new SpecEditor(byId('spec'), edited)
const inputEditor = new InputEditor(byId('input'), edited)
const codeViewer = new CodeViewer(byId('code'))
const tokenList = new TokenList((token) => inputEditor.reveal(token))
const automatonView = new AutomatonView()
const chooser = new Chooser((fragment) => {
  location.hash = fragment
  followAddress.start()
})

/** What is in the editors. There is none until the address has been read. */
let example: Example | undefined
/** The links whose code the visitor has chosen to run. A reload forgets them. */
const allowed = new Set<string>()
/** The last spec that was compiled, and the last that was drawn. */
let current: { spec: Spec; compiled: Compiled } | undefined
let drawn: Spec | undefined
let pause: ReturnType<typeof setTimeout> | undefined

const mayRun = ({ link }: Example): boolean => link === undefined || allowed.has(link)

const update = latest(async (signal) => {
  const opened = example
  if (!opened) return
  const { source, input } = draft()
  // Compiling runs none of the spec's code, so it does not wait for the visitor.
  if (current?.spec.source !== source) {
    const spec = { filename: opened.filename, source }
    current = { spec, compiled: await compileSpec(spec, signal) }
    codeViewer.show(current.compiled.generated?.code)
    draw.start()
  }
  const { compiled } = current
  const run = mayRun(opened) ? await runScanner(compiled, input, signal) : undefined
  const { tokens = [], problems = [] } = run ?? {}
  tokenList.show(tokens, input)
  inputEditor.showTokens(tokens, tokenList.lookOf)
  const count = compiled.script === undefined ? undefined : tokens.length
  showProblems([...problems, ...compiled.problems], run ? count : 'not run')
  // Saved only after the run, so that code which exhausts the tab's memory does not come back with a reload.
  saveDraft(opened, { source, input })
})

/** Graphviz is large and slow, so it is loaded and run only for someone who is looking. */
const draw = latest(async (signal) => {
  if (!current || current.spec === drawn || !automatonView.isVisible) return
  const { spec, compiled } = current
  if (drawn?.filename !== spec.filename) automatonView.show({ reason: 'Drawing…' })
  automatonView.show(compiled.generated ? await drawAutomaton(spec, signal) : { reason: 'The spec has errors.' })
  drawn = spec
})

const followAddress = latest(async (signal) => {
  const { example: found, failure = '' } = await exampleAt(location.hash)
  signal.throwIfAborted()
  byId('bad-link').textContent = failure
  const next = found ?? example ?? OPENING
  if (example && fragmentOf(example) === fragmentOf(next)) return
  if (example) saveDraft(example, draft())
  load(next, loadDraft(next))
})

function draft(): Draft {
  return { source: specEditor.text, input: inputEditor.text }
}

function showProblems(problems: Problem[], tokens: number | 'not run' | undefined): void {
  const shown = problems.slice(0, MAX_PROBLEMS)
  specEditor.showProblems(shown)
  listProblems(shown, (problem) => specEditor.reveal(problem))
  showSummary(problems, tokens)
}

function edited(): void {
  schedule(TYPING_PAUSE)
}

function schedule(delay: number): void {
  // The results on their way are for text that is gone.
  update.abort()
  const isHeld = example !== undefined && !mayRun(example)
  byId('consent').hidden = !isHeld
  showStatus('busy', isHeld ? 'Compiling…' : 'Running…')
  clearTimeout(pause)
  pause = setTimeout(update.start, delay)
}

function load(next: Example, { source, input }: Draft): void {
  example = next
  chooser.show(next)
  specEditor.load(source)
  inputEditor.load(input)
  codeViewer.show('')
  tokenList.forgetLooks()
  automatonView.fit()
  current = undefined
  schedule(0)
}

window.onhashchange = followAddress.start
byId('reset').onclick = () => example && load(example, example)
byId('run').onclick = () => {
  if (example?.link) allowed.add(example.link)
  schedule(0)
}
setUpDivider()
setUpSharing(draft)
setUpTabs(draw.start)
showSyntax()
followAddress.start()
