import { buildLexer } from 're2ts'
import { cursor } from 're2ts/runtime'
import { describe, expect, test } from 'vitest'
import { bundle } from './bundles.js'
import * as first from './fixtures/a666440-runtime.js'
import * as second from './fixtures/95113c4-runtime.js'
import * as third from './fixtures/first-protocol-runtime.js'
import { countReads, difference, LANGUAGE, places, sourceText, tablesOf, utf8 } from './support.js'
import { kernel, lexersOf } from './ways.js'

const space = { match: /\s+/, skip: true }
const STATES = {
  code: { space, comment: /\/\*[^]*?\*\//, name: /\p{L}+/u, number: /\d+/, '=': '=', sign: /[*/]/ },
  words: { space, word: /\S+/ },
  letters: { letter: /[^]/ },
}
const NESTING = {
  ...STATES,
  code: { ...STATES.code, open: { match: '<', push: 'code' }, close: { match: '>', pop: true } },
}
const plain = buildLexer.states(STATES)
const random = (seed) => () => (seed = (seed * 48_271) % 2_147_483_647)

/** Takes so many tokens, or all that are left, and returns each as `type:text`. */
function taken(input, count = Infinity) {
  const found = []
  while (found.length < count && input.type() !== undefined) found.push(`${input.type()}:${input.take()}`)
  return found.join(' ')
}

function placesLeft(input) {
  const found = []
  for (; input.type() !== undefined; input.take()) found.push([input.type(), input.start(), input.end()])
  return found
}

function errorOf(work) {
  try {
    work()
  } catch (error) {
    return error
  }
  return undefined
}

const tokenAt = (input, ahead) => [input.type(ahead), input.text(ahead), input.start(ahead), input.end(ahead)]

describe.each([...lexersOf(STATES, 'longest'), ['buildLexer', plain]])('%s', (_, lexer) => {
  describe.each([
    ['a string', (text) => text, 0],
    ['bytes', utf8, 1],
  ])('on %s', (_kind, encode, extra) => {
    const open = (text, options) => cursor(lexer, encode(text), options)

    test('looks ahead, back by one, and past the end', () => {
      const input = open(' é =\n 12 ')
      expect(tokenAt(input, -1)).toEqual([undefined, '', 0, 0])
      expect(tokenAt(input)).toEqual(['name', 'é', 1, 2 + extra])
      expect(tokenAt(input, 2)).toEqual(['number', '12', 6 + extra, 8 + extra])
      for (const ahead of [3, 1e9]) expect(tokenAt(input, ahead)).toEqual([undefined, '', 9 + extra, 9 + extra])
      input.take()
      expect(tokenAt(input, -1)).toEqual(['name', 'é', 1, 2 + extra])
      const positions = [-1, undefined, 1, 2].map((ahead) => Object.values(input.locate(ahead)).join(':'))
      expect(positions).toEqual(['1:2', '1:4', '2:2', '2:5'])
    })

    test('takes, eats and expects', () => {
      const input = open('é = 12')
      expect([input.eat('number'), input.take(), input.eat('='), input.expect('number')]).toEqual([
        false,
        'é',
        true,
        '12',
      ])
      expect([input.eat('number'), input.eat(undefined), input.expectEnd(), input.text(-1)]).toEqual([
        false,
        false,
        undefined,
        '12',
      ])
    })

    test('an error has its place and a frame, and takes nothing', () => {
      const input = open('é\r\n= 12')
      taken(input, 2)
      const error = errorOf(() => input.expect('name'))
      expect(error).toBeInstanceOf(SyntaxError)
      expect({ ...error }).toEqual({ line: 2, column: 3, offset: 5 + extra })
      const place = 'at line 2, column 3:\n\n2 | = 12\n  |   ^^'
      expect(error.message).toBe(`expected \`name\`, but found \`number\` (\`12\`) ${place}`)
      expect(input.syntaxError('too large')).toMatchObject({
        ...error,
        name: 'SyntaxError',
        message: `too large ${place}`,
      })
      expect(taken(input)).toBe('number:12')
    })

    test('starts in a state or on a stack, and skips types also after a move', () => {
      expect(taken(open('a=1', { state: 'words' }))).toBe('word:a=1')
      const input = open('a=1 /* b */ c ? /**/', { state: 'code>words', skip: ['comment', 'error'] })
      expect(input.take()).toBe('a=1')
      input.move({ pop: true })
      expect([input.type(1), input.text(-1), taken(input)]).toEqual([undefined, 'a=1', 'name:c'])
    })

    test('a move scans all after the last token again, with what was skipped or looked at', () => {
      const input = open('é /**/b', { skip: ['comment'] })
      expect([input.take(), input.text()]).toEqual(['é', 'b'])
      input.move({ push: 'letters' })
      expect(tokenAt(input, -1)).toEqual(['name', 'é', 0, 1 + extra])
      expect(taken(input, 2)).toBe('letter:  letter:/')
      input.move({ pop: true })
      expect(taken(input)).toBe('sign:* sign:* sign:/ name:b')
    })
  })
})

describe('errors', () => {
  test.each([
    ['take', '', [], 'expected a token, but found the end of the input at line 1, column 1'],
    ['expect', ' ', ['name'], 'expected `name`, but found the end of the input at line 1, column 2'],
    ['expect', '', [undefined], 'expected a token, but found the end of the input'],
    ['expectEnd', '=', [], 'expected the end of the input, but found `=` at'],
    ['expectEnd', '\x1b', [], 'found `error` (`\\u001b`) at'],
    ['expectEnd', '/*\n\u202e*/', [], '(`/*\\n\\u202e*/`) at'],
    ['expectEnd', '𐐀'.repeat(40), [], `(\`${'𐐀'.repeat(40)}\`) at`],
    ['expectEnd', '𐐀'.repeat(41), [], `(\`${'𐐀'.repeat(40)}…\`) at`],
  ])('of %s on %j', (method, text, values, message) => {
    const error = errorOf(() => cursor(plain, text)[method](...values))
    expect(error).toMatchObject({ name: 'SyntaxError', message: expect.stringContaining(message) })
  })

  test.each([
    [-2, '-2'],
    [0.5, '0.5'],
    [NaN, 'NaN'],
    [Infinity, 'Infinity'],
    ['1', '[object String]'],
    [null, '[object Null]'],
  ])('of looking %o ahead', (ahead, shown) => {
    for (const method of ['type', 'text', 'start', 'end', 'locate']) {
      const error = errorOf(() => cursor(plain, 'a b')[method](ahead))
      expect(error).toMatchObject({ name: 'RangeError', message: expect.stringContaining(`with -1, not ${shown}`) })
    }
  })

  test.each([
    [[() => {}, ''], 'TypeError', 'the first argument must be a lexer'],
    [[plain, ['a']], 'TypeError', 'must be a string or a Uint8Array'],
    [[plain, '', { state: 'word' }], 'RangeError', 'no state `word`'],
    [[plain, '', { skip: 'name' }], 'TypeError', '`skip` is an array'],
    [[plain, '', { skip: ['name', 'space'] }], 'RangeError', 'no type `space` to skip'],
    [[plain, '', { skip: ['toString'] }], 'RangeError', 'no type `toString` to skip'],
    [[plain, '', { skip: [undefined] }], 'RangeError', 'no type `undefined` to skip'],
  ])('of the arguments (%#)', (values, name, message) => {
    expect(errorOf(() => cursor(...values))).toMatchObject({ name, message: expect.stringContaining(message) })
  })

  test.each([
    ['words', 'TypeError', 'a move is an object'],
    [null, 'TypeError', 'a move is an object'],
    [['words'], 'TypeError', 'a move is an object'],
    [{ psuh: 'words' }, 'TypeError', 'a move has no `psuh`'],
    [{ pop: -1 }, 'TypeError', '`pop` is'],
    [{ pop: 1.5 }, 'TypeError', '`pop` is'],
    [{ pop: 'any' }, 'TypeError', '`pop` is'],
    [{ next: null }, 'TypeError', 'a state must be a string'],
    [{ next: 'words', push: ['words', 'word'] }, 'RangeError', 'no state `word`'],
    [{ push: 'code>words' }, 'RangeError', 'the name of one state'],
  ])('of the move %j, which then changes nothing', (move, name, message) => {
    const input = cursor(plain, 'a1')
    expect(errorOf(() => input.move(move))).toMatchObject({ name, message: expect.stringContaining(message) })
    expect(taken(input)).toBe('name:a number:1')
  })

  test('of a reset to anything but a mark of that cursor', () => {
    const input = cursor(plain, 'a')
    for (const mark of [cursor(plain, 'a').mark(), 0, {}, undefined]) {
      expect(() => input.reset(mark)).toThrow(
        new TypeError('`reset` takes what `mark` of the same cursor has returned'),
      )
    }
  })
})

describe('moves', () => {
  /** A script has moves, and counts of tokens to take. The result has a `|` for each move, and ends with all other tokens. */
  function expectScripts(states, cases) {
    for (const [engine, lexer] of lexersOf(states, 'longest')) {
      for (const [text, script, wanted] of cases) {
        for (const source of [text, utf8(text)]) {
          const input = cursor(lexer, source)
          const steps = [...script, Infinity].map((step) => {
            if (typeof step === 'number') return taken(input, step)
            input.move(step)
            return '|'
          })
          expect(steps.join(' ').trim(), engine).toBe(wanted)
        }
      }
    }
  }

  test.each([
    [{}, 'dcbaa'],
    [{ pop: false }, 'dcbaa'],
    [{ pop: 0 }, 'dcbaa'],
    [{ pop: true }, 'cbaaa'],
    [{ pop: 2 }, 'baaaa'],
    [{ pop: 3 }, 'aaaaa'],
    [{ pop: 4 }, 'aaaaa'],
    [{ pop: 'all' }, 'aaaaa'],
    [{ next: 'a' }, 'acbaa'],
    [{ push: [] }, 'dcbaa'],
    [{ push: ['a', 'b'] }, 'badcb'],
    [{ push: 'a', next: 'd', pop: 2 }, 'adaaa'],
    [{ pop: 'all', next: 'c', push: 'b' }, 'bcccc'],
  ])('%j leaves the levels %s, from the top down', (move, wanted) => {
    const levels = Object.fromEntries([...'abcd'].map((name) => [name, { [name]: { match: '.', pop: true } }]))
    const input = cursor(buildLexer.states(levels), '.....', { state: 'a>b>c>d' })
    input.move(move)
    expect(taken(input).replaceAll(/:\. ?/g, '')).toBe(wanted)
  })

  test.each([1, 63, 64, 65, 1000])('popping all finds the bottom of %i more levels, each time', (depth) => {
    const input = cursor(plain, 'a1')
    const start = input.mark()
    for (const [bottom, wanted] of [
      ['words', 'word:a1'],
      ['letters', 'letter:a letter:1'],
    ]) {
      input.reset(start)
      input.move({ next: bottom, push: Array(depth).fill('code') })
      const deep = input.mark()
      for (const [pop, tokens] of [
        ['all', wanted],
        [depth - 1, 'name:a number:1'],
        [depth, wanted],
        ['all', wanted],
      ]) {
        input.reset(deep)
        input.move({ pop })
        expect(taken(input)).toBe(tokens)
      }
    }
  })

  test("come after the rule's own move, and keep what lies before for a lookbehind", () =>
    expectScripts(
      {
        code: { open: { match: '<', push: 'inner' }, name: /\w/ },
        inner: { close: { match: '>', pop: true }, first: /(?<=<)\w/, later: /\w/ },
      },
      [
        ['<a', [1, { pop: true }], 'open:< | name:a'],
        ['<a>b>c', [1, { push: 'inner' }], 'open:< | first:a close:> later:b close:> name:c'],
      ],
    ))

  test("leave the match's other groups, which can still be joined to", () =>
    expectScripts(
      {
        code: { pair: { match: /(\w)=(\w);?/, groups: ['key', 'value'], skip: true }, other: /[^]/ },
        more: { more: { match: /[^]/, join: 'value' } },
      },
      [
        ['a=b!?', [1, { next: 'more' }], 'key:a | value:b!?'],
        ['a=b;!?', [1, { next: 'more' }], 'key:a | value:b value:!?'],
        ['a=b!', [1, { next: 'more' }, { next: 'code' }], 'key:a | | value:b other:!'],
        ['a=b!?', [2, { next: 'more' }], 'key:a value:b | value:!?'],
      ],
    ))

  test('come after the last piece of a joined token, and join nothing to it', () =>
    expectScripts(
      {
        code: { a: { match: 'a', join: 'text' }, b: { match: 'b', join: 'text', push: 'rest' }, stop: '.' },
        rest: { stop: '.', rest: { fallback: true, join: 'text' } },
        digits: { digit: { match: /\d/, join: 'text' }, back: { match: '.', pop: true } },
      },
      [
        ['aa12', [1, { push: 'digits' }], 'text:aa | text:12'],
        ['abx.y', [1, { push: 'digits' }], 'text:abx | back:. text:y'],
      ],
    ))

  test('keep the text of a level through `next` and under a push, and give a new level none', () => {
    const inner = { close: { match: /(\w*)>/, recall: 1, pop: true }, letter: /\w/ }
    expectScripts({ code: { open: { match: /<(\w)/, remember: 1, push: 'one' } }, one: inner, two: inner }, [
      ['<aba>', [1, { next: 'two' }], 'open:<a | letter:b close:a>'],
      ['<aa>a>', [1, { push: 'two' }], 'open:<a | letter:a close:> close:a>'],
      ['<aba>', [1, { push: 'two' }, 1, { pop: true }], 'open:<a | letter:b | close:a>'],
    ])
  })

  test('let an empty match win again, also at the end of the input', () =>
    expectScripts({ code: { name: /\w/ }, type: { digit: /\d/, end: { match: '', pop: true } } }, [
      ['1a', [{ push: 'type' }, 2, { push: 'type' }], '| digit:1 end: | end: name:a'],
      ['a', [1, { push: ['type', 'type'] }], 'name:a | end: end:'],
    ]))
})

describe.each([
  ['without moves of its own', STATES],
  ['with moves of its own', NESTING],
])('a long input in a state %s', (_, states) => {
  const lexer = kernel.warm(tablesOf(states, true))
  const text = Array.from({ length: 8000 }, (_each, i) => `a=${i} `).join('')

  test('a mark stays valid across moves and batches, backwards and forwards', () => {
    const input = cursor(lexer, text)
    const marks = []
    for (let i = 0; i < 8000; i += 1000) {
      const inCode = input.mark()
      input.move({ push: 'words' })
      marks.push([i, inCode, input.mark()])
      input.move({ pop: true })
      taken(input, 3000)
    }
    for (const [i, inCode, inWords] of [...marks.toReversed(), ...marks]) {
      input.reset(inCode)
      expect([input.text(-1), taken(input, 3)]).toEqual([i === 0 ? '' : String(i - 1), `name:a =:= number:${i}`])
      input.reset(inWords)
      expect(taken(input, 1)).toBe(`word:a=${i}`)
      input.move({ pop: true })
      expect(input.text(2996)).toBe(String(i + 999))
    }
  })

  test('two cursors and `tokenize` take turns with one lexer in the kernel', () => {
    kernel.chunks.length = 0
    const [one, other] = [cursor(lexer, text), cursor(lexer, utf8(text), { state: 'words' })]
    for (let i = 0; i < 8000; i += 500) {
      expect([one.text(2), other.text()]).toEqual([String(i), `a=${i}`])
      if (i % 2000 === 0) for (const input of [one, other]) input.move({})
      taken(one, 1500)
      taken(other, 500)
    }
    expect(kernel.chunks.length).toBeGreaterThan(4)
    const ahead = cursor(lexer, text)
    ahead.type(5000)
    lexer.tokenize('1 '.repeat(30_000))
    expect(difference(placesLeft(ahead), places(lexer.tokenize(text)))).toBeUndefined()
  })

  test('malformed bytes give the same tokens with moves that change nothing', () => {
    const next = random(3)
    const bytes = Uint8Array.from({ length: 30_000 }, () => [0x61, 0x20, 0xc3, 0xa9, 0xf0, 0x9f, 0x80][next() % 7])
    const input = cursor(lexer, bytes)
    const found = []
    while (input.type() !== undefined) {
      found.push([input.type(), input.start(), input.end()])
      input.take()
      if (found.length % 3000 < 5) input.move({})
    }
    expect(difference(found, places(lexer.tokenize(bytes)))).toBeUndefined()
  })

  const moveAtEach = (input) => {
    input.move({ push: 'words' })
    input.take()
    input.move({ pop: true })
  }
  const tryAndReset = (input) => {
    const mark = input.mark()
    input.move({ push: 'code' })
    input.type(1)
    input.reset(mark)
  }

  test.each([
    ['a move at each token', 'a b ', moveAtEach],
    ['comments that never close, and are read ahead', 'a /* ', moveAtEach],
    ['comments that never close, and are looked at', '/* ', (input) => input.move({})],
    ['a stack that grows', 'a ', (input) => input.move({ push: 'code' })],
    ['a reset at each token', '/* < ', tryAndReset],
  ])('reading is linear with %s', (_name, piece, step) => {
    const [small, large] = [1000, 4000].map((count) => {
      const input = cursor(buildLexer.states(states), piece.repeat(count))
      return countReads(() => {
        while (input.type() !== undefined) {
          input.take()
          step(input)
        }
      }, 2000 * count)
    })
    expect(large / small).toBeLessThan(6)
  })
})

describe('a lexer of an earlier runtime', () => {
  const tables = tablesOf(LANGUAGE, true)
  const text = sourceText(random(7), 40_000, ['é', '😀'])

  test.each([
    ['a666440', first.lexer.compiled({ ...tables, states: undefined }), '1'],
    ['95113c4', second.lexer.compiled(tables), 'template'],
    ['the first protocol', third.lexer.compiled(tables), 'template'],
  ])('of %s can be read and marked, but not moved', (_, lexer, template) => {
    for (const source of [text, utf8(text)]) {
      const input = cursor(lexer, source, { skip: ['comment'] })
      const wanted = places(lexer.tokenize(source)).filter(([type]) => type !== 'comment')
      const start = input.mark()
      expect(difference(placesLeft(input), wanted)).toBeUndefined()
      input.reset(start)
      const error = errorOf(() => input.move({ pop: true }))
      expect(error).toMatchObject({ name: 'TypeError', message: expect.stringContaining('cannot be moved; rebuild') })
      expect(difference(placesLeft(input), wanted)).toBeUndefined()
    }
    expect(taken(cursor(lexer, 'a b', { state: template }))).toBe('text:a b')
  })
})

test.each([
  ['small', false],
  ['runtime', true],
])('a bundle with a cursor and a lexer of re2ts/%s works, and has WebAssembly: %s', async (entry, hasKernel) => {
  const code = await bundle({
    'a.re.js': `import { lexer } from 're2ts/${entry}'
      export const both = lexer.states({ one: { a: /./ }, all: { b: /.+/ } })`,
    'main.js': `import { cursor } from 're2ts/runtime'
      import { both } from './a.re.js'
      const input = cursor(both, 'xyz')
      export const found = [input.take(), input.move({ next: 'all' }) ?? input.take()]`,
  })
  expect(code.includes('WebAssembly')).toBe(hasKernel)
  const { found } = await import(/* @vite-ignore */ `data:text/javascript,${encodeURIComponent(code)}`)
  expect(found).toEqual(['x', 'yz'])
})
