// Each case in cases/rules.txt is a title, statements, and lines of the form `> "input" → token | token`.
import fs from 'node:fs'
import { describe, expect, test } from 'vitest'
import { BACKENDS, load, wholeInput } from './support/run.js'

const cases = fs
  .readFileSync(new URL('cases/rules.txt', import.meta.url), 'utf8')
  .split(/^# /m)
  .slice(1)
  .map((text) => {
    const [title, ...lines] = text.trimEnd().split('\n')
    const checks = lines.filter((line) => line.startsWith('> ')).map((line) => line.slice(2).split(' → '))
    return { title, statements: lines.filter((line) => !line.startsWith('> ')).join('\n'), checks }
  })

describe.each(BACKENDS)('%s', (backend) => {
  test.each(cases)('$title', ({ statements, checks }) => {
    const scan = load(wholeInput(`${statements}\n// end`), { backend })
    expect(checks).not.toEqual([])
    for (const [input, tokens] of checks) expect(scan(JSON.parse(input)).join(' | ')).toBe(JSON.parse(`"${tokens}"`))
  })
})
