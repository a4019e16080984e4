import vm from 'node:vm'
import { compile } from '#core/index.ts'
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping'
import { describe, expect, test } from 'vitest'
import { diagnose, load } from './support/run.js'

const SPEC = `#!/usr/bin/env node
const first = '😀' + host1
function scan(yyinput) {
	let yycursor = 0
	/* é😀 */ /*!re2c
		[a-zA-Z_0-9é]+ "😀" { return one +
			two }
		!include "more.re";
		* { return three } $ := return four
	*/ host2()
}`
const readFile = () => '\n  "+" "~" { return five }'

function find(text, needle) {
  const lines = text.slice(0, text.indexOf(needle)).split('\n')
  return { line: lines.length, column: lines.at(-1).length }
}

test.each([
  ['LF', SPEC],
  ['CRLF', SPEC.replaceAll('\n', '\r\n')],
  ['CR', SPEC.replaceAll('\n', '\r')],
  ['a byte-order mark', `\ufeff${SPEC}`],
  ['UTF-16', Buffer.from(`\ufeff${SPEC}`, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\ufeff${SPEC}`, 'utf16le').swap16()],
])('with %s, all code maps to its place', (_, source) => {
  const { code, map } = compile(source, { filename: 'spec.re.js', readFile })
  const origin = (needle) => originalPositionFor(new TraceMap(map), find(code, needle))
  for (const word of ['host1', 'one +', 'two', 'three', 'four', 'host2'])
    expect(origin(word)).toMatchObject({ source: 'spec.re.js', ...find(SPEC, word) })
  expect(origin('five')).toMatchObject({ source: 'more.re', ...find(readFile(), 'five') })
  expect(origin('126 /* ~')).toMatchObject({ source: 'more.re', line: 2, column: 2 })
  expect(origin('let yy_cursor')).toMatchObject(find(SPEC, '/*!re2c'))
  expect(code).toMatch(/^#!/)
  expect(code.replaceAll('\r', '')).toBe(compile(SPEC, { filename: 'spec.re.js', readFile }).code)
})

describe.each(['\u2028', '\u2029'])('%j ends a line', (separator) => {
  test.each([
    ['a comment', `/* a${separator}b */`],
    ['a line comment', `// a${separator}`],
    ['white space', `;${separator};`],
    ['a string', `'a${separator}b';`],
    ['a template', `\`a${separator}b\`;`],
  ])('in %s, as it does for the engine', (_, before) => {
    const source = `${before}\nfunction scan(yyinput) { let yycursor = 0\n/*!re2c * { throw new Error() } $ { } */ }`
    const { code, map } = compile(source, { filename: 'spec.re.js' })
    const stack = vm.runInNewContext(`${code}; try { scan('a') } catch ({ stack }) { stack }`)
    const [line, column] = /:(\d+):(\d+)/.exec(stack).slice(1).map(Number)
    expect(originalPositionFor(new TraceMap(map), { line, column: column - 1 })).toMatchObject({ line: 4, column: 18 })
    expect(code.includes(separator)).toBe(/^['`]/.test(before))
    expect(diagnose(source.replace('* {', 'x {'))).toEqual([expect.stringMatching(/^4:9 error/)])
  })
})

test('the text of rules stays out of the code', () => {
  const source =
    'function scan(yyinput) { let yycursor = 0\n/*!re2c "</script>*/`\\"\u2028" [^\u2028]* { return 1 } * { return 0 } $ { } */ }'
  expect(compile(source).code).not.toMatch(/<\/script|\u2028/)
  expect(load(source)('</script>*/`"\u2028x')).toBe(1)
})
