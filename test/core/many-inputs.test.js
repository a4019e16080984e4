// What a block remembers for linear time, when it scans more than one input.
import { execFileSync } from 'node:child_process'
import { compile } from '#core/index.ts'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { mostlySlow } from '../support/slow.js'
import { BACKENDS, load, loadCounting } from './support/run.js'

const [END, COMMENT, OTHER] = [0, 1, 2]
const spec = (config) => `function scan(yyrecord) { /*!re2c re2c:api = record; ${config}
  "/*" ~("*" "/") { return ${COMMENT} } * { return ${OTHER} } $ { return ${END} } */ }`

const unclosed = (count, tail = '') => '/* a '.repeat(count) + tail
const times = (count, make) => Array.from({ length: count }, (_, i) => make(i))

/** Each kind of input gives a scanner, a way to open a text for it, and the number of code units that it has read. */
const KINDS = {
  strings(backend) {
    const { scan: next, reads } = loadCounting(spec(''), { backend })
    return { next, reads, open: (yyinput) => ({ yyinput, yycursor: 0 }) }
  },
  bytes(backend) {
    let reads = 0
    class Bytes extends Uint8Array {
      read(at) {
        reads++
        return this[at]
      }
    }
    const next = load(spec('re2c:encoding:utf8 = 1; re2c:linear-time = 1; re2c:YYPEEK = "read";'), { backend })
    return { next, reads: () => reads, open: (text) => ({ yyinput: new Bytes(Buffer.from(text)), yycursor: 0 }) }
  },
}

mostlySlow(
  describe,
  Object.keys(KINDS).flatMap((kind) => BACKENDS.map((backend) => [kind, backend])),
)('%s, %s', (kind, backend) => {
  function scanner() {
    const { next, reads, open } = KINDS[kind](backend)
    /** Takes some tokens, or all. */
    function take(record, count = Infinity) {
      for (let i = 0; i < count && next(record) !== END; i++);
      return record
    }
    /** Whether the next unclosed comment fails without a read to the end. */
    function remembers(record) {
      const before = reads()
      take(record, 5)
      return reads() - before < 100
    }
    /** The reads for each code unit of some texts that get a token each in turn, until all have ended. */
    function inTurn(texts, between = () => {}) {
      const records = texts.map(open)
      while (records.map(next).some((token) => token !== END)) between()
      expect(records.map(({ yycursor }) => yycursor)).toEqual(texts.map(({ length }) => length))
      return reads() / texts.join('').length
    }
    return { open, take, remembers, inTurn, learn: (text) => take(open(text), 15) }
  }

  test.each([
    ['two of one length', (n) => [unclosed(n, 'x'), unclosed(n, 'y')]],
    ['two that are equal', (n) => [unclosed(n), unclosed(n)]],
    ['ten of many lengths', (n) => times(10, (i) => unclosed(n + (i * n) / 4))],
    ['one beside a longer one that has ended', (n) => [unclosed(n), `/*${' '.repeat(40 * n)}*/`]],
  ])('inputs in turn take linear time: %s', (_, texts) => {
    const [small, large] = [100, 400].map((n) => scanner().inTurn(texts(n)))
    expect(large).toBeLessThan(1.2 * small)
    expect(large).toBeLessThan(40)
  })

  test.each([
    ['scanned to their end', () => `/* ${'x'.repeat(40)}`, Infinity],
    ['abandoned', (i) => unclosed(9, String(i).padStart(5)), 11],
    ['equal and abandoned', () => unclosed(10), 11],
  ])('so does a long one, with short ones in between that are %s', (_, short, tokens) => {
    const [small, large] = [200, 800].map((n) => {
      const { open, take, inTurn } = scanner()
      let count = 0
      return inTurn([unclosed(n)], () => take(open(short(count++)), tokens))
    })
    expect(large).toBeLessThan(1.2 * small)
  })

  test('64 inputs are remembered at a time, and the shortest makes room for another', () => {
    const { open, take, remembers } = scanner()
    const records = times(64, (i) => open(unclosed(200 + i)))
    for (let round = 0; round < 40; round++) for (const record of records) take(record, 5)
    expect(records.map(remembers)).toEqual(times(64, () => true))
    expect(remembers(take(open(unclosed(100)), 15))).toBe(true)
    const [shortest, ...others] = records
    expect(others.map(remembers)).toEqual(times(63, () => true))
    expect(remembers(shortest)).toBe(false)
  })

  test('an input is forgotten at its end', () => {
    const { take, remembers, learn } = scanner()
    const record = learn(unclosed(200))
    expect(remembers(record)).toBe(true)
    expect(remembers({ ...take(record), yycursor: 0 })).toBe(false)
  })

  test('an input is forgotten once others that add up to more have been scanned', () => {
    const { open, take, remembers, learn } = scanner()
    const record = learn(unclosed(200))
    for (const text of ['x'.repeat(501), 'y'.repeat(500)]) take(open(text))
    expect(remembers(record)).toBe(false)
  })

  test('also if those never reach their end', () => {
    const { open, take, remembers, learn } = scanner()
    const record = learn(unclosed(200))
    for (let i = 0; i < 11; i++) take(open('/* a */'.padEnd(100)), 1)
    expect(remembers(record)).toBe(false)
  })

  test('tokens are those of each input alone', () => {
    const plain = load(spec('re2c:linear-time = 0;'))
    const { next, open } = KINDS[kind](backend)
    const text = fc
      .tuple(fc.constantFrom(20, 21, 60), fc.constantFrom('*/', '* ', '/*'), fc.constantFrom(0, 15))
      .map(([before, middle, after]) => unclosed(before, middle) + unclosed(after))
    const turns = fc.array(fc.tuple(fc.nat(), fc.integer({ min: 1, max: 40 })), { minLength: 30 })
    const property = fc.property(fc.array(text, { minLength: 2 }), turns, (texts, order) => {
      const pairs = texts.map((yyinput) => [open(yyinput), { yyinput, yycursor: 0 }])
      for (const [index, count] of order) {
        const [record, alone] = pairs[index % pairs.length]
        expect(times(count, () => [next(record), record.yycursor])).toEqual(
          times(count, () => [plain(alone), alone.yycursor]),
        )
      }
    })
    fc.assert(property, { seed: 1, numRuns: 30 })
  })

  test.runIf(kind === 'strings')(
    'a string is kept through as much of others, and twice as long after each return',
    () => {
      const { open, take, remembers, learn } = scanner()
      const record = learn(unclosed(200))
      for (const patience of [1000, 2000, 4000]) {
        take(open('x'.repeat(patience)))
        expect(remembers(record)).toBe(true)
        take(open('x'.repeat(patience + 1)))
        expect(remembers(record)).toBe(false)
        take(record, 15)
      }
    },
  )
})

test('the memory of an abandoned string is freed', () => {
  // In a process of its own, where nothing else allocates and no compiler thread holds on to a value.
  const program = `${compile(spec(''), { filename: 'spec.re.js' }).code}
    function megabytes() {
      gc()
      const { heapUsed, external } = process.memoryUsage()
      return (heapUsed + external) / 1e6
    }
    function take(piece, copies, tokens) {
      for (const record = { yyinput: piece.repeat(copies), yycursor: 0 }; tokens > 0 && scan(record); ) tokens--
    }
    const before = megabytes()
    take('/* a ', 4e6, 15)
    const held = megabytes() - before
    for (let i = 0; i < 21; i++) take('x', 1e6, Infinity)
    console.log(JSON.stringify([held, megabytes() - before]))`
  const output = execFileSync(process.execPath, ['--expose-gc', '--single-threaded'], { input: program })
  const [held, left] = JSON.parse(output)
  expect(held).toBeGreaterThan(20)
  expect(left).toBeLessThan(5)
})
