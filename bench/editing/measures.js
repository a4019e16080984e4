// What is measured of editing. Each function gets a style sheet of the size in question, and runs in a process of its own.
import v8 from 'node:v8'
import vm from 'node:vm'
import { cssLanguage } from '@codemirror/lang-css'
import { ensureSyntaxTree } from '@codemirror/language'
import { EditorState } from '@codemirror/state'
import { classHighlighter, highlightTree } from '@lezer/highlight'
import { editable } from 're2ts/runtime'
import { interleave, mean, median, time } from '../support/statistics.js'
import { braces, css } from './lexers.re.js'

const WORD = 'margin-top'
/** The code units on each side of the cursor that an editor shows. */
const SHOWN = 1000
const SAMPLE_MS = 100
const WARM_UP_ROUNDS = 3

/** The milliseconds of a call, in a sample that is long enough to include its garbage. */
function sample(call) {
  let calls = 0
  const start = performance.now()
  do {
    call()
    calls++
  } while (performance.now() - start < SAMPLE_MS)
  return (performance.now() - start) / calls
}

/** The median of each sampler. They take turns, as the machine's speed drifts. */
function typical(samplers, rounds) {
  interleave(samplers, WARM_UP_ROUNDS, (take) => take())
  return interleave(samplers, rounds, (take) => take()).map(median)
}

/** Offsets from `from` to `to`, the same in each run. */
function places(from, to) {
  let seed = 1
  return () => from + ((seed = (seed * 48_271) % 2_147_483_647) % (to - from))
}

/** A sampler of the milliseconds for each key, when a word is typed at a new place each time, and taken back with backspace. */
function typing(edit, nextPlace, word = WORD) {
  const type = () => {
    const at = nextPlace()
    for (let i = 0; i < word.length; i++) edit(at + i, at + i, word[i])
    for (let i = word.length; i > 0; i--) edit(at + i - 1, at + i, '')
  }
  return () => sample(type) / (2 * word.length)
}

/** Edits a document, and reads the tokens that have changed. It has to end with the tokens that it had. */
function typingIn(lexer, text, { nextPlace = places(0, text.length), word } = {}) {
  const document = editable(lexer, text)
  const edit = (from, to, insert) => {
    const changed = document.edit(from, to, insert)
    for (let i = document.indexAt(changed.from); document.start(i) < changed.to; i++) document.type(i)
  }
  const { length } = lexer.tokenize(text)
  const take = typing(edit, nextPlace, word)
  return () => {
    const ms = take()
    if (document.length !== length) throw new Error('the document has other tokens than its text')
    return ms
  }
}

const alone = (sampler, rounds) => typical([sampler], rounds)[0]

const around = (at, { length }) => [Math.max(at - SHOWN, 0), Math.min(at + SHOWN, length)]
const flat = (text) => Buffer.from(text).toString()

function heapAfterCollection() {
  v8.setFlagsFromString('--expose-gc')
  vm.runInNewContext('gc')()
  const { heapUsed, arrayBuffers } = process.memoryUsage()
  return (heapUsed + arrayBuffers) / 1e6
}

export const BY_SIZE = {
  /** `tokenize`, `editable` and a key. */
  basics(text, rounds) {
    const whole = [() => css.tokenize(text), () => editable(css, text)].map((call) => () => sample(call))
    return typical([...whole, typingIn(css, text)], rounds)
  },

  scattered: (text, rounds) => alone(typingIn(css, text, { word: 'x' }), rounds),

  /** A transaction of CodeMirror's, and the style of each token that is shown. */
  ours(text, rounds) {
    let state = EditorState.create({ doc: text })
    const document = editable(css, state.doc.toString())
    function edit(from, to, insert) {
      state = state.update({ changes: { from, to, insert } }).state
      document.edit(from, to, insert)
      const [start, end] = around(from, state.doc)
      const styled = []
      for (let i = document.indexAt(start); document.start(i) < end; i++) {
        styled.push(document.start(i), document.end(i), document.type(i))
      }
    }
    return alone(typing(edit, places(0, state.doc.length)), rounds)
  },

  /** The same with its own language, which has parsed the whole document before. */
  codeMirror(text, rounds) {
    let state = EditorState.create({ doc: text, extensions: cssLanguage })
    ensureSyntaxTree(state, state.doc.length, Infinity)
    function edit(from, to, insert) {
      state = state.update({ changes: { from, to, insert } }).state
      const [start, end] = around(from, state.doc)
      const styled = []
      highlightTree(
        ensureSyntaxTree(state, end, Infinity),
        classHighlighter,
        (...style) => styled.push(...style),
        start,
        end,
      )
    }
    return alone(typing(edit, places(0, state.doc.length)), rounds)
  },
}

export const HARD = {
  line: (text, rounds) => alone(typingIn(css, flat(text.replaceAll(/[\r\n]/g, ' '))), rounds),
  nested: (text, rounds) => inNesting(text, rounds, WORD),
  brace: (text, rounds) => inNesting(text, rounds, '{'),

  comment(text, rounds) {
    const open = flat(`/*${text.slice(2).replaceAll('*/', '  ')}`)
    return alone(typingIn(css, open, { nextPlace: places(2, open.length) }), rounds)
  },

  paste(text, rounds) {
    const document = editable(css, text)
    const nextPlace = places(0, text.length)
    const samples = Array.from({ length: 10 * rounds }, () => {
      const at = nextPlace()
      const ms = time(() => document.edit(at, at, text))
      document.edit(at, at + text.length, '')
      return ms
    })
    return mean(samples.slice(rounds))
  },

  /** MB, without the text that was given: on opening, and after a million edits all over it. */
  memory(text) {
    editable(css, text)
    const before = heapAfterCollection()
    const document = editable(css, text)
    const opened = heapAfterCollection() - before
    const nextPlace = places(0, text.length)
    for (let i = 0; i < 500_000; i++) {
      const at = nextPlace()
      document.edit(at, at, WORD)
      document.edit(at, at + WORD.length, '')
    }
    const edited = heapAfterCollection() - before
    if (document.length !== css.tokenize(text).length) throw new Error('the document has other tokens than its text')
    return [opened, edited]
  },
}

/** Types near the middle of a text that opens a level in each five code units of its first half. */
function inNesting({ length }, rounds, word) {
  const text = flat('{ ab '.repeat(length / 10) + '} ab '.repeat(length / 10))
  return alone(typingIn(braces, text, { nextPlace: places(0.49 * length, 0.51 * length), word }), rounds)
}
