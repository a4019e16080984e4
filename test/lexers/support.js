import { buildLexer, compile } from 're2ts'
import * as features from 're2ts/features'
import * as runtime from 're2ts/runtime'
import * as small from 're2ts/small'
import { expect, vi } from 'vitest'
import { COST_OF_CELL, COST_OF_KERNEL, COST_OF_TABLE } from '../../packages/runtime/src/engine/seat.ts'
import { PLACE_START } from '../../packages/runtime/src/engine/actions/layout.ts'
import { REPORT_STOP, STARTS } from '../../packages/runtime/src/engine/kernel/layout.ts'

export const utf8 = (text) => new TextEncoder().encode(text)
export const IMPORT = `import { lexer, re } from 're2ts/runtime'\n`

/** Compiles an expression, after some statements, and returns its value. */
export function load(expression, before = '') {
  const { code } = compile(`${IMPORT}${before}\nexport default ${expression}`, { filename: 'spec.re.js' })
  const body = code.replace(IMPORT, '').replace('export default ', 'return ')
  return new Function('lexer', 're', body)(runtime.lexer, runtime.re)
}

/** Each token as `type:text`. */
export const show = (tokens) => Array.from(tokens, ({ type, text }) => `${type}:${text}`)

/** Each token as `[type, start, end]`. */
export const places = (tokens) => Array.from(tokens, ({ type, start, end }) => [type, start, end])

/** The first difference from the tokens that are wanted, since a diff of huge arrays takes long. */
export function difference(found, wanted) {
  for (let i = 0; i < Math.max(found.length, wanted.length); i++) {
    if (String(found[i]) !== String(wanted[i])) return `token ${i} is ${found[i]} and should be ${wanted[i]}`
  }
  return undefined
}

/**
 * The tokens of a text by sticky RegExps. Each rule is `{ match: [patterns], …options }`, or a fallback. `nesting` has the
 * stack and then the state, and is left as the text leaves them.
 */
export function reference(states, text, order = 'longest', nesting = [Object.keys(states)[0]]) {
  const sticky = new Map()
  const lengthAt = (pattern, at) => {
    if (typeof pattern === 'string') return text.startsWith(pattern, at) ? pattern.length : 0
    if (!sticky.has(pattern)) sticky.set(pattern, new RegExp(pattern.source, `${pattern.flags}y`))
    const expression = sticky.get(pattern)
    expression.lastIndex = at
    return expression.test(text) ? expression.lastIndex - at : 0
  }
  const found = []
  const stack = nesting
  let state = stack.pop()
  let wasFallback = false
  for (let start = 0, end; start < text.length; start = end) {
    const rules = Object.entries(states[state])
    const lengthOf = ([, { match = [] }]) => Math.max(0, ...match.map((pattern) => lengthAt(pattern, start)))
    const first = order === 'first' ? rules.find(lengthOf) : undefined
    const rivals = first ? [first, ...rules.filter(([name]) => first[1].longer?.includes(name))] : rules
    let [name, rule] = rules.find(([, { fallback }]) => fallback) ?? ['error', {}]
    end = start
    for (const rival of rivals) {
      const length = lengthOf(rival)
      if (start + length > end) [name, rule, end] = [...rival, start + length]
    }
    if (end === start) end += text.codePointAt(start) > 0xffff ? 2 : 1
    if (!rule.skip) found.push([rule.type ?? name, rule.fallback && wasFallback ? found.pop()[1] : start, end])
    wasFallback = rule.fallback === true
    if (rule.push) stack.push(state)
    state = rule.pop ? (stack.pop() ?? state) : (rule.push ?? rule.next ?? state)
  }
  stack.push(state)
  return found
}

/** The same tokens with their offsets in the text's UTF-8. */
export function inBytes(tokens, text) {
  const offsets = new Uint32Array(text.length + 1)
  for (let at = 0; at < text.length;) {
    const character = String.fromCodePoint(text.codePointAt(at))
    offsets[at + character.length] = offsets[at] + Buffer.byteLength(character)
    at += character.length
  }
  return tokens.map(([type, start, end]) => [type, offsets[start], offsets[end]])
}

/** A small language with long tokens, backing up, lookahead, a mode and a stack. */
export const LANGUAGE = {
  code: {
    space: { match: [/\s+/u], skip: true },
    comment: { match: [/\/\*.*?\*\//su, /#.*$/mu] },
    string: { match: [/"(?:\\.|[^"\\])*"/su] },
    number: { match: [/\d+(?:\.\d+)?(?![a-z])/u] },
    keyword: { match: [/let\b/iu] },
    name: { match: [/[\p{L}\ufffd]+/u] },
    operator: { match: ['.', '...', '/', '*'] },
    open: { match: ['{'], push: 'code' },
    close: { match: ['}'], pop: true },
    tick: { match: ['`'], push: 'template' },
    raw: { match: ['<<'], next: 'raw' },
  },
  template: {
    tick: { match: ['`'], pop: true },
    hole: { match: ['${'], push: 'code' },
    text: { match: [/[^`$]+/u, '$'] },
  },
  raw: { text: { match: [/[^>]+/u], skip: true }, raw: { match: ['>'], next: 'code' } },
}

/** Makes a text in that language of at least this length, from a seeded source of numbers. */
export function sourceText(next, length, others = []) {
  const pick = (list) => list[next() % list.length]
  const filler = () => pick(['word ', "it's ", '1.5 * 2\n', '{ ', ...others]).repeat(next() % pick([3, 3, 3, 9, 1500]))
  const common = ['let ', 'LETTER ', 'x = 1.5 * y;\n', 'a.b ', '12 ', '/ ', '\n    ']
  const rare = [
    () => `/* ${filler()}" */`,
    () => `"${filler()}\\" /*"`,
    () => `\`${filler()}\${ a }\``,
    () => `<<${filler()}>`,
    () => `# "${pick(common)}\n`,
    () => pick(['{', '}', '1.', '..', '12ab', '@', ...others]),
  ]
  let text = ''
  while (text.length < length) text += next() % 12 ? pick(common) : pick(rare)()
  return text + pick(['', '/* open', '"open', '1.'])
}

/** The tables of some rules, or of states. */
export function tablesOf(rules, hasStates = false, options = {}) {
  const spies = ['compiled', 'compiled2'].map((name) => vi.spyOn(runtime.lexer, name))
  try {
    ;(hasStates ? buildLexer.states : buildLexer)(rules, options)
    return spies.flatMap(({ mock }) => mock.calls)[0][0]
  } finally {
    for (const spy of spies) spy.mockRestore()
  }
}

/** Rules as they would be written in a spec. */
export function sourceOf(value) {
  if (value instanceof RegExp) return String(value)
  if (Array.isArray(value)) return `[${value.map(sourceOf).join(', ')}]`
  if (typeof value !== 'object' || value === null) return String(JSON.stringify(value))
  const properties = Object.entries(value).map(([name, each]) => `${JSON.stringify(name)}: ${sourceOf(each)}`)
  return `{ ${properties.join(', ')} }`
}

/** Compiles a call in a CommonJS spec, and runs that with these modules. */
export function loadWith(modules, entry, call) {
  const source = `const { lexer, re } = require('re2ts/${entry}')\nmodule.exports = ${call}`
  const module = {}
  new Function('require', 'module', compile(source, { filename: 'spec.re.cjs' }).code)(
    (name) => modules[name.replace('re2ts/', '')],
    module,
  )
  return module.exports
}

/** The tables that the generated code of a call hands to the runtime, in whichever format. */
export function tablesOfCall(call) {
  const same = (tables) => tables
  return loadWith({ runtime: { lexer: { compiled: same, compiled2: same }, compiled3: same } }, 'runtime', call)
}

export const ENGINES = ['WebAssembly', 'JavaScript']
/** Those, and the small entry. */
export const RUNNERS = [...ENGINES, 'small']
let copies = 0

/** The code units after which a lexer moves into a kernel that is running. */
export const costOf = ({ size, width }) => COST_OF_TABLE + COST_OF_CELL * size * width
export const smallLexer = (tables) =>
  tables.version === 3 ? features.compiled3(tables) : small.lexer.compiled({ ...tables, ...features })

/**
 * A new copy of the runtime, whose kernel is either running or forbidden. For each call of the kernel, `chunks` gets the
 * table's address, the `length` that it was handed, and how much of that it has `taken`. `onTokens` is shown the offsets at
 * which the call's tokens start. With `isCold`, nothing has asked for the kernel yet.
 */
export async function openRuntime(engine, { isCold = false, onTokens } = {}) {
  const copy = await import(/* @vite-ignore */ `${import.meta.resolve('re2ts/runtime')}?${copies++}`)
  const chunks = []
  const real = WebAssembly
  const Instance = vi.fn(function (module, imports) {
    if (engine === 'JavaScript') throw new real.CompileError('forbidden')
    const { scanChunk, actOnChunk, ...others } = new real.Instance(module, imports).exports
    function watchedActions(table, actions, length, ...rest) {
      const place = actOnChunk(table, actions, length, ...rest)
      chunks.push({ table, length, taken: new Int32Array(imports.env.memory.buffer, place + PLACE_START, 1)[0] })
      return place
    }
    function watched(table, length, ...rest) {
      const count = scanChunk(table, length, ...rest)
      const { buffer } = imports.env.memory
      chunks.push({ table, length, taken: Math.min(length, new Int32Array(buffer, REPORT_STOP, 1)[0]) })
      onTokens?.(new Uint32Array(buffer, STARTS + 4 * rest.at(-1), count))
      return count
    }
    return { exports: { ...others, scanChunk: watched, actOnChunk: watchedActions }, memory: imports.env.memory }
  })
  /** Runs something that may start the kernel. */
  function watching(work) {
    vi.stubGlobal('WebAssembly', Object.create(real, { Instance: { value: Instance } }))
    try {
      return work()
    } finally {
      vi.unstubAllGlobals()
    }
  }
  /** A lexer that has read enough to use the kernel, if it can. */
  function warm(tables) {
    if (engine === 'small') return smallLexer(tables)
    const built =
      tables.version === 3 ? copy.compiled3(tables) : copy.lexer[tables.version ? 'compiled2' : 'compiled'](tables)
    // A lexer decides by the length of an input. A helper then takes only the first chunk of it.
    const input = new Uint8Array(COST_OF_KERNEL + costOf(tables))
    watching(() => copy.tokens(built, input).next())
    chunks.length = 0
    return built
  }
  if (!isCold) warm(tablesOf({ a: 'a' }))
  return { ...copy, chunks, Instance, watching, warm }
}

export function expectAgreement(built, states, text, order) {
  const wanted = reference(states, text, order)
  expect(difference(places(built.tokenize(text)), wanted)).toBeUndefined()
  if (!text.isWellFormed()) return
  expect(difference(places(built.tokenize(utf8(text))), inBytes(wanted, text))).toBeUndefined()
}

/** Counts in `counter.reads` how many code units of strings JavaScript reads or searches, until `stop`. Past `most`, it throws. */
export function watchReads(most = Infinity) {
  const { charCodeAt, codePointAt, indexOf } = String.prototype
  const counter = { reads: 0, stop: () => Object.assign(String.prototype, { charCodeAt, codePointAt, indexOf }) }
  const counted = (method, cost) =>
    function (...values) {
      const result = method.apply(this, values)
      if ((counter.reads += cost(this, result, values)) <= most) return result
      counter.stop()
      throw new Error(`more than ${most} code units were read`)
    }
  Object.assign(String.prototype, {
    charCodeAt: counted(charCodeAt, () => 1),
    codePointAt: counted(codePointAt, () => 1),
    indexOf: counted(indexOf, (text, at, [, from = 0]) => (at < 0 ? text.length : at) - from),
  })
  return counter
}

export function countReads(work, most) {
  const counter = watchReads(most)
  try {
    work()
  } finally {
    counter.stop()
  }
  return counter.reads
}
