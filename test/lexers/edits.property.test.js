/** @module-tag slow */
// Documents through random edits, and scans from a state, against the engine's own sticky RegExp.
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { runs } from '../core/support/agree.js'
import { LETTERS, numbers, state, statesOf } from './random-lexers.js'
import { difference, RUNNERS, LANGUAGE, openRuntime, places, reference, sourceText, tablesOf } from './support.js'

/** Three kinds of bracket, so that the type of every name depends on the stack. */
const BRACKETS = Object.fromEntries(
  ['round', 'square', 'curly'].map((name) => [
    name,
    {
      [name]: { match: [/\w+/] },
      space: { match: [' '], skip: true },
      open1: { match: ['('], push: 'round' },
      open2: { match: ['['], push: 'square', skip: true },
      open3: { match: ['{'], push: 'curly' },
      turn: { match: ['!'], next: 'square' },
      close: { match: [')'], pop: true },
    },
  ]),
)

const outside = (tokens, from, to, shift) =>
  tokens.flatMap(([type, start, end]) =>
    end <= from ? [[type, start, end]] : start >= to ? [[type, start + shift, end + shift]] : [],
  )

describe.each(RUNNERS)('in %s', async (engine) => {
  const { editable, LineIndex, warm } = await openRuntime(engine)

  /** Pastes parts of the text into itself, or else one of `marks`. Most pages stay unread between the checks. */
  function checkEdits({ states, order, built, marks, start = [Object.keys(states)[0]] }, original, next, rounds) {
    let text = original
    const document = editable(built, text, { state: start.join('>') })
    let before = reference(states, text, order, [...start])
    for (let round = 0; round < rounds; round++) {
      const size = () => next() % (next() % 8 ? 3 : 3000)
      const from = next() % 12 ? next() % (text.length + 1) : text.length * (next() % 2)
      const to = Math.min(text.length, from + size())
      const place = next() % original.length
      const insert = next() % 2 ? marks[next() % marks.length] : original.slice(place, place + size())
      const changed = document.edit(from, to, insert)
      text = text.slice(0, from) + insert + text.slice(to)

      const nesting = [...start]
      const after = reference(states, text, order, nesting)
      const shift = insert.length - (to - from)
      expect([document.length, document.state]).toEqual([after.length, nesting.join('>')])
      expect(changed.from <= from && changed.to >= from + insert.length).toBe(true)
      const stayed = outside(before, changed.from, changed.to - shift, shift)
      expect(difference(outside(after, changed.from, changed.to, 0), stayed)).toBeUndefined()
      if (round % 4 === 3) expect(difference(places(document), after)).toBeUndefined()

      const offset = next() % (text.length + 1)
      const index = after.filter(([, , end]) => end <= offset).length
      const [, tokenStart = text.length, tokenEnd = text.length] = after[index] ?? []
      expect([document.indexAt(offset), document.text(index), document.locate(index)]).toEqual([
        index,
        text.slice(tokenStart, tokenEnd),
        new LineIndex(text).locate(tokenStart),
      ])
      before = after
    }
  }

  const fewer = () => {
    const { seed, numRuns } = runs()
    return { seed, numRuns: Math.ceil(numRuns / 2) }
  }

  test.each(['longest', 'first'])(
    'random lexers stay right through edits, and go on from a state (%s match)',
    (order) => {
      const property = fc.property(fc.noShrink(fc.tuple(state, state)), numbers, (all, next) => {
        const states = statesOf(all, order)
        const built = warm(tablesOf(states, true, { order }))
        const piece = () => LETTERS[next() % LETTERS.length].repeat(next() % 1500 ? 1 : next() % 1300)
        const textOf = (length) => Array.from({ length }, piece).join('')
        checkEdits({ states, order, built, marks: [...LETTERS, '\ud83d', '\ude00'] }, textOf(3000), next, 12)

        const nesting = ['inner']
        let from = 'inner'
        for (const text of [1, 0, 5, 40, 400, 5].map(textOf)) {
          const tokens = built.tokenize(text, { state: from })
          expect(difference(places(tokens), reference(states, text, order, nesting))).toBeUndefined()
          expect((from = tokens.state)).toBe(nesting.join('>'))
        }
      })
      fc.assert(property, fewer())
    },
  )

  test('source code stays right as its comments and strings open and close', () => {
    const built = warm(tablesOf(LANGUAGE, true))
    const marks = ['/*', '*/', '"', '`', '${', '{', '}', '<<', '>', '\r', '\n', '.', '/* '.repeat(9), '']
    const property = fc.property(numbers, (next) => {
      checkEdits({ states: LANGUAGE, built, marks }, sourceText(next, 15_000, ['é😀', '\r\n']), next, 24)
    })
    fc.assert(property, fewer())
  })

  test.each([
    ['of three kinds', ['(', '[', '{', '!']],
    ['of one kind', ['(']],
  ])('brackets %s stay right across many pages', (_, openers) => {
    const built = warm(tablesOf(BRACKETS, true))
    const property = fc.property(numbers, (next) => {
      const opening = () => Array.from({ length: 1 + (next() % 40) }, () => openers[next() % openers.length]).join('a')
      const pieces = [opening, () => ') b'.repeat(next() % 40), () => 'word '.repeat(next() % 300)]
      const text = Array.from({ length: 40 }, () => pieces[next() % pieces.length]()).join('')
      const start = next() % 2 ? ['round'] : [next() % 2 ? 'round' : 'curly', 'round', 'round']
      checkEdits({ states: BRACKETS, built, marks: ['(', '(', ')', ')', '[', ''], start }, text, next, 24)
    })
    fc.assert(property, fewer())
  })
})
