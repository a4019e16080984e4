import fc from 'fast-check'
import { LineIndex, streamTokens } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { BYTES, counted, PUSH, scanner, split, utf8 } from './scanners.js'

const characters = fc.array(fc.constantFrom('a', '\t', 'é', '€', '😀', '\n', '\r', '\u2028', '\u2029'), {
  size: 'medium',
})

/** The position of each character of a text, and of its end. */
function reference(list, unicodeLineBreaks) {
  const positions = [{ line: 1, column: 1 }]
  list.forEach((character, i) => {
    const { line, column } = positions[i]
    const ends =
      character === '\r'
        ? list[i + 1] !== '\n'
        : /\n/.test(character) || (unicodeLineBreaks && /[\u2028\u2029]/.test(character))
    positions.push(ends ? { line: line + 1, column: 1 } : { line, column: column + character.length })
  })
  return positions
}

describe.each([
  ['a string', false, (text) => text],
  ['bytes', true, utf8],
])('positions in %s', (_, bytes, encode) => {
  test('are right in any order', () => {
    const property = fc.property(characters, fc.boolean(), fc.array(fc.nat()), (list, unicodeLineBreaks, picks) => {
      const lines = new LineIndex(encode(list.join('')), { unicodeLineBreaks })
      const expected = reference(list, unicodeLineBreaks)
      for (const i of [...picks.map((pick) => pick % expected.length), ...expected.keys()]) {
        expect(lines.locate(encode(list.slice(0, i).join('')).length)).toEqual(expected[i])
      }
    })
    fc.assert(property, { seed: 6, numRuns: 300 })
  })

  test('are right in a stream, however seldom they are asked for', async () => {
    const scan = scanner(`${PUSH} ${bytes ? BYTES : ''} [^] { return 1 } * { return 0 } $ { return undefined }`)
    const cuts = fc.array(fc.nat(1000), { size: 'medium' })
    const inputs = [characters, fc.boolean(), cuts, fc.integer({ min: 1, max: 9 })]
    const property = fc.asyncProperty(...inputs, async (list, unicodeLineBreaks, places, step) => {
      const lines = new LineIndex(undefined, { unicodeLineBreaks })
      const expected = reference(list, unicodeLineBreaks)
      let count = 0
      for await (const batch of streamTokens(scan, split(utf8(list.join('')), places), { bytes, lines })) {
        for (const { start } of batch)
          if (count++ % step === 0) expect(lines.locate(start)).toEqual(expected[count - 1])
      }
      expect(count).toBe(list.length)
    })
    await fc.assert(property, { seed: 6, numRuns: 300 })
  })

  test.each([
    ['one\r\n\té😀 «bad» x\r\nthree', '2 | \té😀 bad x\n  | \t    ^^^'],
    ['a «b\nc» d', '1 | a b\n  |   ^'],
    ['a\r«\n»b', '1 | a\n  |  ^'],
    ['a\n«»', '2 |\n  | ^'],
    ['\x1b[2J«😀»', '1 | \uFFFD[2J😀\n  |     ^^'],
    [`${'a'.repeat(200)}«b»${'c'.repeat(200)}`, `1 | …${'a'.repeat(60)}b${'c'.repeat(59)}…\n  | ${' '.repeat(61)}^`],
  ])('the frame of %j', (marked, frame) => {
    const [before, inside, after] = marked.split(/[«»]/)
    const lines = new LineIndex(encode(before + inside + after))
    expect(lines.frame(encode(before).length, encode(before + inside).length)).toBe(frame)
  })

  test('a frame is not cut inside a character', () => {
    const half = `${'😀'.repeat(50)}a`
    const frame = new LineIndex(encode(half + half + half)).frame(encode(`${half}😀`).length)
    expect(frame).toMatch(/^1 \| …😀+a😀+…\n/u)
  })
})

test('an origin moves all lines, and the columns of the first', () => {
  const lines = new LineIndex('ab\ncd', { origin: { line: 10, column: 5 } })
  expect([lines.locate(1), lines.locate(4)]).toEqual([
    { line: 10, column: 6 },
    { line: 11, column: 2 },
  ])
})

test.each([-1, 4, 0.5, undefined])('offset %s is refused', (offset) => {
  expect(() => new LineIndex('abc').locate(offset)).toThrow(`offset ${offset} is outside the input at hand`)
})

test('in a stream, an action can place its error, and text that has gone is refused', async () => {
  const scan = scanner(`${PUSH} [a-z\\n] { return 1 } $ { return undefined }
    * { throw new Error(yyrecord.lines.frame(yyrecord.offset + yyrecord.start)) }`)
  const lines = new LineIndex()
  const batches = streamTokens(scan, ['a\nb\ncd', '?e\n'], { lines, fields: { lines } })
  await batches.next()
  await expect(batches.next()).rejects.toThrow('3 | …?e\n  |  ^')
  expect(() => lines.locate(0)).toThrow('which is 6 to 9')
})

test.each(['\n', ' '])('asking about two places in bytes by turns takes linear time (lines end in %j)', (end) => {
  const [input, counter] = counted(`abc déf${end}`.repeat(4000))
  const lines = new LineIndex(input)
  for (let at = 0; at < input.length; at += 90) [0, at].forEach((offset) => lines.locate(offset))
  expect(lines.locate(input.length - 1).column).toBe(end === ' ' ? 32_000 : 8)
  expect(counter.reads).toBeLessThan(5 * input.length)
})
