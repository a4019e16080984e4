// Runs one lexer in every way that a user can, for tests of what its rules mean.
import { buildLexer } from 're2ts'
import * as features from 're2ts/features'
import * as runtime from 're2ts/runtime'
import * as small from 're2ts/small'
import { expect } from 'vitest'
import { collect } from '../runtime/scanners.js'
import { loadWith, openRuntime, places, show, sourceOf, tablesOfCall, utf8 } from './support.js'

export const kernel = await openRuntime('WebAssembly')
export const withoutKernel = await openRuntime('JavaScript')

export const callOf = (states, order) => `lexer.states(${sourceOf(states)}, ${sourceOf({ order })})`

/** The lexer of some states in each engine, with the runtime whose helpers go with it. */
export function lexersOf(states, order) {
  const call = callOf(states, order)
  const tables = tablesOfCall(call)
  return [
    ['WebAssembly', kernel.warm(tables), kernel],
    ['JavaScript', withoutKernel.warm(tables), withoutKernel],
    ['small', loadWith({ small, features }, 'small', call), runtime],
  ]
}

/** Chunks of so many code units. */
export function chunksOf(input, size) {
  return Array.from({ length: Math.ceil(input.length / size) }, (_, i) => input.slice(i * size, (i + 1) * size))
}

/**
 * `cases` has texts, each with its tokens as `type:text` between spaces. After ` | ` may follow the state at the end. Each
 * text is scanned as a string and as bytes: whole, by `tokens`, as a stream of single code units, and as it is typed.
 */
export async function expectTokens(states, cases, order) {
  const lexers = [...lexersOf(states, order), ['buildLexer', buildLexer.states(states, { order }), runtime]]
  for (const [text, expected] of Object.entries(cases)) {
    const [wanted, state] = expected.split(' | ')
    for (const [engine, built, { editable, streamTokens, tokens }] of lexers) {
      const typed = editable(built, '')
      for (let at = 0; at < text.length; at++) typed.edit(at, at, text[at])
      for (const input of [text, utf8(text)]) {
        const bytes = input !== text
        const whole = built.tokenize(input)
        const ways = {
          whole,
          tokens: [...tokens(built, input)],
          stream: await collect(streamTokens(built, chunksOf(input, 1), { bytes })),
          ...(!bytes && { typed }),
        }
        for (const [way, found] of Object.entries(ways)) {
          const where = `${JSON.stringify(text)} in ${engine}, ${way}${bytes ? ', as bytes' : ''}`
          expect(show(found).join(' '), where).toBe(wanted)
          expect(places(found), where).toEqual(places(whole))
          if (state !== undefined && 'state' in found) expect(found.state, where).toBe(state)
        }
      }
    }
  }
}

/** The same for rules that need no states. */
export const expectTokensOfRules = (rules, cases, order) => expectTokens({ main: rules }, cases, order)
