import fs from 'node:fs'
import path from 'node:path'
import { compileInDetail } from '@re2ts/core'
import { describe, expect, test } from 'vitest'
import { blocksOf } from '../support/docs.js'
import { ROOT } from '../support/scratch.js'
import { createRegistry, tokenize } from './textmate.js'
import { installExtension } from './vsix.js'

const extension = installExtension()
const [registry, plainRegistry] = [createRegistry(extension), createRegistry()]
const scan = async (text, scope = 'source.ts') => tokenize(await registry.loadGrammar(scope), text)

const RULES = 'meta.embedded.rules.re2ts'
const ACTION = 'meta.embedded.action.re2ts'
const OF_BLOCKS = [RULES, 'keyword.control.directive.marker.re2ts', 'entity.name.function.block.re2ts']
const visible = (tokens) => tokens.filter(({ text }) => text.trim())
const inBlock = ({ scopes }) => scopes.some((scope) => OF_BLOCKS.includes(scope))

/** Each token with its innermost scope. */
const show = async (text, scope) =>
  visible(await scan(text, scope)).map(({ text, scopes }) => `${text.trim()} ${scopes.at(-1).replace(/\.re2ts$/, '')}`)

/** The text with each character as `h` for host code, `r` for rules or `a` for an action, and runs joined. */
async function regions(text, scope) {
  const runs = []
  for (const token of visible(await scan(text, scope))) {
    const kind = token.scopes.includes(ACTION) ? 'a' : inBlock(token) ? 'r' : 'h'
    if (runs.at(-1)?.kind !== kind) runs.push({ kind, start: token.start })
    runs.at(-1).end = token.start + token.text.length
  }
  return runs.map(({ kind, start, end }) => `${kind}: ${text.slice(start, end).trim().replace(/\s+/g, ' ')}`)
}

const filesIn = (folder, ending) =>
  fs
    .readdirSync(path.join(ROOT, folder), { recursive: true })
    .filter((name) => name.endsWith(ending) && !name.includes('node_modules'))
    .map((name) => `${folder}/${name}`)
const examples = fs.readdirSync(path.join(ROOT, 'examples')).filter((name) => name.endsWith('.re.ts'))
const SPECS = [
  ...[...examples.map((name) => `examples/${name}`), ...filesIn('playground/src', '.re.ts')].map((name) => ({
    name,
    text: fs.readFileSync(path.join(ROOT, name), 'utf8'),
  })),
  ...filesIn('docs', '.md').flatMap((page) =>
    blocksOf(page)
      .filter(({ file, text }) => file?.endsWith('.re.ts') && !/!include/.test(text))
      .map(({ file, text }) => ({ name: `${page}: ${file}`, text, neighbours: blocksOf(page) })),
  ),
]

test.each(SPECS)(
  '$name: agrees with the compiler, and leaves the host code as it was',
  async ({ text, neighbours }) => {
    const tokens = visible(await scan(text))
    const { fragments } = compileInDetail(text, {
      filename: 'spec.re.ts',
      backend: 'table',
      verbatimActions: true,
      readFile: (name) => neighbours?.find(({ file }) => file === name)?.text,
    })
    const copied = fragments.filter(({ verbatim }) => verbatim).map(({ span }) => span)
    const isCopied = ({ start, text }) => {
      const first = start + text.search(/\S/)
      return copied.some((span) => span.start <= first && first < span.end)
    }
    const where = ({ start, text: piece }) => `${piece} on line ${text.slice(0, start).split('\n').length}`

    // The compiler copies host code and actions, and nothing else.
    const plain = tokenize(await plainRegistry.loadGrammar('source.ts'), text)
    const plainAt = new Map(plain.map((token) => [token.start, token]))
    const templates = plain
      .filter(({ text, scopes }) => text === 're' && scopes.at(-1) === 'entity.name.function.tagged-template.ts')
      .map(({ start }) => [start, /^re`(?:[^`\\]|\\.)*`/.exec(text.slice(start))[0].length])
    const inTemplate = ({ start }) => templates.some(([from, length]) => from <= start && start < from + length)
    const outside = tokens.filter((token) => !inTemplate(token))
    const isCode = (token) => !inBlock(token) || token.scopes.includes(ACTION)
    expect(outside.filter((token) => isCode(token) !== isCopied(token)).map(where)).toEqual([])

    const changed = outside.filter(
      (token) => !inBlock(token) && `${plainAt.get(token.start)?.scopes}` !== `${token.scopes}`,
    )
    expect(changed.map(where)).toEqual([])
    expect(tokens.filter(({ scopes }) => scopes.at(-1) === RULES).map(where)).toEqual([])
  },
)

test('names each part of a block', async () => {
  expect(
    await show(String.raw`/*!local:re2c:main
      re2c:eof = 0; !use:common; // note
      word = [^\]\p{L}] \ 'a' | "\x41{"* .{2,};
      <a, b> @from (!word)+ / ~$ => c { return }
      <*> * :=> a
    */`),
  ).toEqual([
    '/*!local:re2c keyword.control.directive.marker',
    ':main entity.name.function.block',
    're2c:eof support.type.property-name',
    '= keyword.operator.assignment',
    '0 constant.numeric',
    '; punctuation.terminator',
    '!use keyword.control.directive',
    ':common entity.name.function.block',
    '; punctuation.terminator',
    '// note comment.line.double-slash',
    'word entity.name.type.definition',
    '= keyword.operator.assignment',
    '[^ string.regexp.class',
    '\\] constant.character.escape',
    '\\p{L} constant.character.escape',
    '] string.regexp.class',
    '\\ keyword.control.operator',
    "'a' string.quoted.single",
    '| keyword.operator.or.regexp',
    '" string.quoted.double',
    '\\x41 constant.character.escape',
    '{" string.quoted.double',
    '* keyword.operator.quantifier.regexp',
    '. constant.other.character-class.regexp',
    '{2,} keyword.operator.quantifier.regexp',
    '; punctuation.terminator',
    '< punctuation.definition.tag',
    'a, b entity.name.tag.condition',
    '> punctuation.definition.tag',
    '@from variable.other.tag',
    '(! punctuation.definition.group.regexp',
    'word entity.name.type.reference',
    ') punctuation.definition.group.regexp',
    '+ keyword.operator.quantifier.regexp',
    '/ keyword.control.operator',
    '~ keyword.control.operator',
    '$ keyword.control.anchor.regexp',
    '=> storage.type.arrow',
    'c entity.name.tag.condition',
    '{ punctuation.section.embedded.begin',
    'return keyword.control.flow.ts',
    '} punctuation.section.embedded.end',
    '< punctuation.definition.tag',
    '* entity.name.tag.condition',
    '> punctuation.definition.tag',
    '* keyword.control.default',
    ':=> storage.type.arrow',
    'a entity.name.tag.condition',
    '*/ keyword.control.directive.marker',
  ])
})

test.each([
  ['source.ts', 'const x = <T>y', 'T entity.name.type.ts'],
  ['source.tsx', 'return <b>{x}</b>', 'b entity.name.tag.tsx'],
  ['source.js', 'return <b>{x}</b>', 'b entity.name.tag.js'],
  ['source.js.jsx', 'return <b>{x}</b>', 'b entity.name.tag.js'],
])('%s: an action is in the language of its file', async (scope, code, token) => {
  const text = `/*!re2c\n"a" { ${code} }\n*/ z`
  expect(await show(text, scope)).toContain(token)
  expect(await regions(text, scope)).toEqual(['r: /*!re2c "a"', `a: { ${code} }`, 'r: */', 'h: z'])
})

describe('finds the end', () => {
  test.each([
    ['/*!re2c [}] { f("}", `${{}}`, /}/) } */', ['r: /*!re2c [}]', 'a: { f("}", `${{}}`, /}/) }', 'r: */']],
    ['/*!re2c\r\n"a" {\r\n  // }\r\n  f()\r\n}\r\n*/', ['r: /*!re2c "a"', 'a: { // } f() }', 'r: */']],
    ['/*!re2c a = "*/" [*/]; /* c */ b = a*; */', ['r: /*!re2c a = "*/" [*/]; /* c */ b = a*; */']],
    ['/*!re2c {digit}+ {continue} */', ['r: /*!re2c {digit}+', 'a: {continue}', 'r: */']],
    ['/*!re2c "a" := return x */', ['r: /*!re2c "a" :=', 'a: return x', 'r: */']],
    [
      '/*!re2c\n  "a" := if (x) {\n    f()\n  }\n\n    g()\n  ":=" b := h()\n  c :=> d\n  e { }\n*/',
      ['r: /*!re2c "a" :=', 'a: if (x) { f() } g()', 'r: ":=" b :=', 'a: h()', 'r: c :=> d e', 'a: { }', 'r: */'],
    ],
    ['%{\n"a" { f() }\n%}', ['r: %{ "a"', 'a: { f() }', 'r: %}']],
    ['/*!stags:re2c format = "let @@;"; */', ['r: /*!stags:re2c format = "let @@;"; */']],
    ['/*!include:re2c "a.re" */', ['r: /*!include:re2c "a.re" */']],
    ['/*!header:re2c:on*/', ['r: /*!header:re2c:on*/']],
  ])('of %j', async (block, expected) => {
    expect(await regions(`a\n${block}\nz`)).toEqual(['h: a', ...expected, 'h: z'])
  })

  test.each(['"a" {', '"a" { f(`', '"a" { if (x) { /* ', '"a', '[a', '(a', 're2c:eof =', '"a" := f(', '<a'])(
    'of a block in which %j is being typed',
    async (piece) => {
      expect((await regions(`/*!re2c\n  ${piece}\n*/\nz`)).at(-1)).toBe('h: z')
      if (!piece.includes('/*')) expect((await regions(`/*!re2c ${piece} */\nz`)).at(-1)).toBe('h: z')
    },
  )
})

test.each([
  '"/*!re2c a */"',
  '`/*!re2c a */`',
  '// /*!re2c a */',
  '/* /*!re2c a */',
  'x = /[/*!re2c]/',
  'x = <p>/*!re2c a */</p>',
  '/*! re2c a */ /*!re2cx a */',
  '/*!ignore:re2c a { */',
  'x = 5 %{ valueOf }',
  'pre`a`; x.re`a`; "re`a`"',
])('takes %s for no block', async (text) => {
  expect(await regions(`${text}\nz`, 'source.tsx')).toEqual([`h: ${text} z`])
})

test('colours `re` patterns, up to their backtick', async () => {
  expect(await show('re`digit+ "\\`"`')).toEqual([
    're entity.name.function.tagged-template',
    '` string.template',
    'digit entity.name.type.reference',
    '+ keyword.operator.quantifier.regexp',
    '" string.quoted.double',
    '\\` constant.character.escape',
    '" string.quoted.double',
    '` string.template',
  ])
  for (const pattern of ['"a', '[a', 'a // b', 'a /* b', 'a\n| b']) {
    expect((await regions(`lexer({ a: re\`${pattern}\`, b: "]" })`)).at(-1)).toBe('h: `, b: "]" })')
  }
})

test.each([
  ['// note\ndigit = [0-9];\ndigit { f() }', ['h: // note', 'r: digit = [0-9]; digit', 'a: { f() }']],
  ['/* note */ const = "c";\nlet x { }', ['h: /* note */', 'r: const = "c"; let x', 'a: { }']],
  ['"a" := f()\n"b" { }', ['r: "a" :=', 'a: f()', 'r: "b"', 'a: { }']],
  ['/*!re2c a = "a"; */\nf()', ['r: /*!re2c a = "a"; */', 'h: f()']],
  [
    '// note\n\n  function f() {\n/*!re2c\n/* a\n*/ "a" { g() }\n*/\n}',
    ['h: // note function f() {', 'r: /*!re2c /* a */ "a"', 'a: { g() }', 'r: */', 'h: }'],
  ],
  ["import { a } from 'a'\nb = c", ["h: import { a } from 'a' b = c"]],
  ['"use strict"\nb = c', ['h: "use strict" b = c']],
  ['f()\n%{\na = "a";\n%}\nb = c', ['r: f() %{ a = "a"; %}', 'h: b = c']],
])('reads the .re file %j', async (text, expected) => {
  expect(await regions(text, 'source.re2ts')).toEqual(expected)
})

test('has the editor treat rules and actions as code of their languages, and classes as strings', async () => {
  const { embeddedLanguages } = extension.contributes.grammars.find(({ injectTo }) => injectTo?.[0] === 'source.ts')
  const languages = [undefined, 'typescript', 're2ts']
  const numbered = Object.entries(embeddedLanguages).map(([scope, language]) => [scope, languages.indexOf(language)])
  const grammar = await createRegistry(extension).loadGrammarWithEmbeddedLanguages(
    'source.ts',
    1,
    Object.fromEntries(numbered),
  )
  const line = '/*!re2c name [(] { call() } */'
  const { tokens } = grammar.tokenizeLine2(line, null)
  const at = (piece) => {
    const metadata = tokens[tokens.findLastIndex((start, i) => i % 2 === 0 && start <= line.indexOf(piece)) + 1]
    return `${languages[metadata & 0xff]} ${['code', 'comment', 'string'][(metadata >> 8) & 3]}`
  }
  expect(['name', '(', '{', 'call', '}'].map(at)).toEqual([
    're2ts code',
    're2ts string',
    'typescript code',
    'typescript code',
    'typescript code',
  ])
  const [{ id, extensions, configuration }] = extension.contributes.languages
  expect([id, extensions, JSON.parse(extension.read(configuration)).comments.lineComment]).toEqual([
    're2ts',
    ['.re'],
    '//',
  ])
})
