import vm from 'node:vm'
import { CompileError, compile } from '#core/index.ts'

/** Compiles a spec as JavaScript and returns the value that it declares under `name`. */
export function load(source, options = {}, name = 'scan') {
  const { code } = compile(source, { filename: 'spec.re.js', ...options })
  return new Function(`'use strict';${code}\nreturn ${name}`)()
}

/** Loads a spec in a realm whose strings count the characters that are read and searched. `reads` gives that count. */
export function loadCounting(source, options = {}) {
  const spy = `const { charCodeAt, indexOf } = String.prototype
    let count = 0
    String.prototype.charCodeAt = function (at) { count++; return charCodeAt.call(this, at) }
    String.prototype.indexOf = function (text, from) {
      const at = indexOf.call(this, text, from)
      count += (at < 0 ? this.length : at) - from
      return at
    };`
  const { code } = compile(source, { filename: 'spec.re.js', ...options })
  return vm.runInNewContext(`'use strict';${spy}${code}\n;({ scan, reads: () => count })`)
}

/** A whole-input scanner around some statements. In their actions, `emit(name)` records a token and goes on. */
export function wholeInput(statements, input = 'text') {
  return `function scan(text) {
  const yyinput = ${input}, out = []
  let yycursor = 0
  for (;;) {
    const start = yycursor
    const emit = (name, ...more) => out.push([name, yyinput.slice(start, yycursor), ...more].join(' '))
    /*!re2c
${statements}
      * { emit('?') }
      $ { return out }
    */
  }
}`
}

/** The diagnostics of a spec, whether or not it compiles, as `line:column severity code: message`. */
export function diagnose(source, options = {}) {
  let diagnostics
  try {
    diagnostics = compile(source, { filename: 'spec.re.js', ...options }).diagnostics
  } catch (error) {
    if (!(error instanceof CompileError)) throw error
    diagnostics = error.diagnostics
  }
  return diagnostics.map(
    ({ line, column, severity, code, message }) => `${line}:${column} ${severity} ${code}: ${message}`,
  )
}

export const BACKENDS = ['auto', 'direct', 'table']

/** Distinct lower-case words, the same ones on every run. */
export function words(count) {
  const found = new Set()
  for (let state = 1; found.size < count;) {
    const next = (range) => ((state = (Math.imul(state, 1103515245) + 12345) >>> 0) >>> 8) % range
    found.add(Array.from({ length: 2 + next(8) }, () => String.fromCharCode(97 + next(26))).join(''))
  }
  return [...found]
}
