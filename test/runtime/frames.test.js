import { codeFrame, createSourceFile } from '#core/internal.ts'
import { LineIndex } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'

const utf8 = (text) => new TextEncoder().encode(text)
const FRAMES = {
  'a string': (before, inside, all) => new LineIndex(all).frame(before.length, (before + inside).length),
  bytes: (before, inside, all) => new LineIndex(utf8(all)).frame(utf8(before).length, utf8(before + inside).length),
  'the compiler': (before, inside, all) =>
    codeFrame({ file: createSourceFile('a', all), start: before.length, end: (before + inside).length }),
}

describe.each(Object.entries(FRAMES))('the frame for %s', (_, draw) => {
  /** The line and the row under it, without their gutters. */
  function rowsOf(marked) {
    const [before, inside, after] = marked.split(/[«»]/)
    const rows = draw(before, inside, before + inside + after).split('\n')
    return rows.slice(-2).map((row) => row.slice(4))
  }

  test.each([
    ['名前 = «値»', '       ^^'],
    ['ｱＡ한«x»', '     ^'],
    ['𠮷«𠮷a»', '  ^^^'],
    ['😀 «😀»', '   ^^'],
    ['👨‍👩‍👧‍👦«👩🏽‍💻» x', '  ^^'],
    ['🇩🇪🇫🇷«🇯🇵»', '    ^^'],
    ['🏴\u{e0067}\u{e0062}\u{e0073}\u{e0063}\u{e0074}\u{e007f}«x»', '  ^'],
    ['©❤\ufe0f1\ufe0f\u20e3«x»', '     ^'],
    ['e\u0301\u0323«e\u0301x»', ' ^^'],
    ['\u1112\u1161\u11ab\u200b\xad«x»', '   ^'],
    ['a名«\u0301»b', ' ^^'],
    ['👨‍«👩»‍👧 x', '^^'],
    ['a«»名', ' ^'],
    ['one\r\n\t名\t«x»\r\ntwo', '\t  \t^'],
    ['名«a\r\nb»', '  ^'],
    ['名  «»', '    ^'],
  ])('has its carets under the marked part of %j', (marked, carets) => {
    expect(rowsOf(marked)[1]).toBe(carets)
  })

  test('shows a tab among the carets as a space, and no mark that reorders text', () => {
    expect(rowsOf('\t\u202e«\ta\tb»\tc')).toEqual(['\t\ufffd a b\tc', '\t ^^^^'])
  })

  test.each(['名', '😀', '名a', 'e\u0301'])('cuts a long line of %s', (unit) => {
    const [line, carets] = rowsOf(`${unit.repeat(5000)}«X»${unit.repeat(5000)}`)
    const before = line.slice(0, line.indexOf('X'))
    expect(line.length).toBeLessThan(130)
    expect(line.isWellFormed()).toBe(true)
    expect(carets).toBe(`${' '.repeat(before.replace(/名|😀/gu, '..').replaceAll('\u0301', '').length)}^`)
  })
})

test('a cut leaves no half of a flag', () => {
  const flags = '🇩🇪'.repeat(40)
  expect(new LineIndex(`${flags}abX`).frame(flags.length + 2)).toBe(
    `1 | …${'🇩🇪'.repeat(14)}abX\n  | ${' '.repeat(31)}^`,
  )
})
