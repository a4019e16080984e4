/** @module-tag slow */
import path from 'node:path'
import fc from 'fast-check'
import { describe, expect, test } from 'vitest'
import { buildEntrants } from '../../bench/entrants/index.js'
import { loadEntrant, writeInputs } from '../../bench/support/load.js'
import { checkAgreement } from '../../bench/support/timing.js'
import { TOKEN_SETS } from '../../bench/token-sets.js'
import { scratch } from '../support/scratch.js'

/** For each token set: a text, and the names of its tokens without the spaces. */
const SAMPLES = {
  json: [
    '{"a\\u00e9\\n": [-0.5e+3, 01, true, null],\n "é": "\\x"}',
    '{ STRING : [ NUMBER , NUMBER NUMBER , true , null ] , STRING : OTHER OTHER OTHER OTHER }',
  ],
  c: [
    "int integer = 0xFFul >>= .5f; /* a\n**/ p->q('\\'', \"a\\\nb\", ...) // é\n@ /* open",
    'int WORD = NUMBER >>= NUMBER ; BLOCK_COMMENT WORD -> WORD ( CHARACTER , STRING , ... ) LINE_COMMENT OTHER / * WORD',
  ],
  js: [
    'const $in = a?.b ?? `x\\`` >>>= 1e-3; i in inner !== \'a"\' "open',
    'const WORD = WORD ?. WORD ?? TEMPLATE >>>= NUMBER ; WORD in WORD !== STRING OTHER WORD',
  ],
  sql: [
    "SeLeCt selected, 'it''s\n'::TEXT FROM \"a b\" -- é\nWHERE $1 <> 2. || x-1",
    'select WORD , STRING :: text from QUOTED_NAME LINE_COMMENT where PARAMETER <> NUMBER || WORD - NUMBER',
  ],
  text: [
    'Größe слово 漢字のカナ、한글\n1,000.5. ×',
    'LATIN CYRILLIC HAN HIRAGANA KATAKANA PUNCTUATION HANGUL NUMBER PUNCTUATION OTHER',
  ],
}

/** Pieces that make broken numbers, unclosed quotes and tokens cut off by the end of input. */
const PIECES = [...'0129.,+-eExXfuLa_$@#!|?&<>=:\\"\'`/* \t\r\néяの漢😀', '0x', '/*', '*/', '\\u00e9', '1.', "''"]

function jumbles({ keywords, literals }) {
  const words = [...keywords, ...keywords.map((word) => word.toUpperCase()), ...literals]
  const piece = fc.oneof(fc.constantFrom(...PIECES), fc.constantFrom(...PIECES), fc.constantFrom(' ', ...words))
  const texts = fc.sample(fc.array(piece, { minLength: 1, maxLength: 12 }), { seed: 1, numRuns: 3000 })
  return [...words, ...texts.map((pieces) => pieces.join(''))]
}

/** The entrants that are JavaScript and need no tool on the PATH. */
function load(comparison, tokens, texts) {
  const folder = scratch()
  const inputs = writeInputs(path.join(folder, 'inputs'), texts)
  const entrants = buildEntrants(comparison, tokens, folder, {}, () => false)
  return Promise.all(entrants.map((entrant) => loadEntrant({ ...entrant, inputs })))
}

describe.each(Object.entries(SAMPLES))('%s', (tokens, [sample, expected]) => {
  const set = TOKEN_SETS[tokens]

  test('re2ts gives the expected tokens', async () => {
    const [re2ts] = await load('kinds', tokens, [sample])
    const names = re2ts.list().flatMap((field, i) => (i % 2 === 0 ? set.names[field] : []))
    expect(names.filter((name) => name !== 'SPACE').join(' ')).toBe(expected)
  })

  test.each(['lexer', 'kinds', 'moo', 'chevrotain', 'chevrotain-offsets'])(
    'the entrants of %s agree',
    async (comparison) => {
      // The peers do not take every lone CR for the end of a line.
      const texts = jumbles(set).map((text) => (/moo|chev/.test(comparison) ? text.replaceAll('\r', '\r\n') : text))
      const [re2ts, ...peers] = await load(comparison, tokens, [sample, ...texts])
      expect(peers).not.toEqual([])
      for (const peer of peers) expect(peer.list(), peer.label).toEqual(re2ts.list())
      checkAgreement([re2ts, ...peers])
    },
  )

  test('on ASCII, bytes give the checksum that strings give', async () => {
    const texts = jumbles(set).filter((text) => /^[\0-\x7f]*$/.test(text))
    const [[bytes], [strings]] = await Promise.all([load('bytes', tokens, texts), load('kinds', tokens, texts)])
    expect(bytes.sample(1)[0]).toBe(strings.sample(1)[0])
  })
})

test('the benchmark stops when entrants disagree', async () => {
  const [[c], [js]] = await Promise.all(['c', 'js'].map((tokens) => load('kinds', tokens, ['a === b'])))
  expect(() => checkAgreement([c, { ...js, label: 'peer' }])).toThrow(/^peer gives .* where re2ts gives/)
  const [[first], [second]] = await Promise.all(['c', 'js'].map((tokens) => load('bytes', tokens, ['a === b'])))
  expect(() => checkAgreement([first, { ...second, label: 'peer' }])).toThrow('the tokens of peer differ')
})
