import { byId } from './dom.ts'
import { loadDraft, saveDraft, type Draft } from './drafts.ts'
import { CodeViewer } from './editors/code.ts'
import { InputEditor } from './editors/input.ts'
import { SpecEditor } from './editors/spec.ts'
import { EXAMPLES, type Example } from './examples/index.ts'
import type { Problem, Spec } from './model.ts'
import { compileSpec, drawAutomaton, latest, runScanner } from './pipeline.ts'
import { AutomatonView } from './views/automaton.ts'
import { setUpDivider } from './views/divider.ts'
import { listProblems, showStatus, showSummary } from './views/problems.ts'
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
const chooser = byId<HTMLSelectElement>('example')

let example = exampleInAddress()
/** The last spec that was compiled, and the last that was drawn. */
let current: { spec: Spec; compiled: Compiled } | undefined
let drawn: Spec | undefined
let pause: ReturnType<typeof setTimeout> | undefined

const update = latest(async (signal) => {
  const { source, input } = draft()
  if (current?.spec.source !== source) {
    const spec = { filename: example.filename, source }
    current = { spec, compiled: await compileSpec(spec, signal) }
    codeViewer.show(current.compiled.generated?.code)
    draw.start()
  }
  const { compiled } = current
  const { tokens, problems } = await runScanner(compiled, input, signal)
  inputEditor.showTokens(tokens, tokenList.colourOf)
  tokenList.show(tokens, input)
  showProblems([...problems, ...compiled.problems], compiled.script === undefined ? undefined : tokens.length)
  // Saved only after the run, so that code which exhausts the tab's memory does not come back with a reload.
  saveDraft(example, { source, input })
})

/** Graphviz is large and slow, so it is loaded and run only for someone who is looking. */
const draw = latest(async (signal) => {
  if (!current || current.spec === drawn || !automatonView.isVisible) return
  const { spec, compiled } = current
  if (drawn?.filename !== spec.filename) automatonView.show({ reason: 'Drawing…' })
  automatonView.show(compiled.generated ? await drawAutomaton(spec, signal) : { reason: 'The spec has errors.' })
  drawn = spec
})

function draft(): Draft {
  return { source: specEditor.text, input: inputEditor.text }
}

function showProblems(problems: Problem[], tokens: number | undefined): void {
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
  showStatus('busy', 'Running…')
  clearTimeout(pause)
  pause = setTimeout(update.start, delay)
}

function load({ source, input }: Draft): void {
  chooser.value = example.filename
  byId('filename').textContent = example.filename
  specEditor.load(source)
  inputEditor.load(input)
  codeViewer.show('')
  tokenList.forgetColours()
  automatonView.fit()
  current = undefined
  schedule(0)
}

function exampleInAddress(): Example {
  return EXAMPLES.find(({ filename }) => location.hash === `#${filename}`) ?? EXAMPLES[0]!
}

function switchExample(): void {
  if (exampleInAddress() === example) return
  saveDraft(example, draft())
  example = exampleInAddress()
  load(loadDraft(example))
}

chooser.append(...EXAMPLES.map(({ title, filename }) => new Option(title, filename)))
chooser.onchange = () => {
  location.hash = chooser.value
  switchExample()
}
window.onhashchange = switchExample
byId('reset').onclick = () => load(example)
setUpDivider()
setUpTabs(draw.start)
load(loadDraft(example))
