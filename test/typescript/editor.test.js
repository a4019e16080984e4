import fs from 'node:fs'
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest'
import { mostlySlow } from '../support/slow.js'
import { find, plugins, project, tsconfig } from './project.js'
import { Editor } from './tsserver.js'

const SPEC = 'lexer.re.ts'
const FILES = {
  'tsconfig.json': tsconfig(plugins({ includePaths: ['shared'] })),
  'token.ts': `export interface Token { kind: string; text: string }
/** Makes a token. */
export function token(kind: string, text: string): Token {
  return { kind, text }
}
export const SPARE = 'spare'
`,
  'main.ts': "import { lex } from './lexer.re'\nexport const tokens = lex('')\n",
  'shared/numbers.re': "[0-9]+ { tokens.push(token('number', '')); continue }\n",
  [SPEC]: `import { token, type Token } from './token'

export function lex(yyinput: string) {
  const tokens: Token[] = []
  let yycursor = 0
  let steps = 0
  for (;;) {
    /*!re2c
      !include "numbers.re";
      !pre_rule { steps++ }
      letter = [\\p{L}];

      @from letter+ {
        tokens.push(token('word', yyinput.slice(from, yycursor)))
        continue
      }
      "😀" { tokens.push(token('face', String(steps))); continue }
      * { continue }
      $ { return tokens }
    */
  }
}
`,
  'twice.re.ts': `/*!rules:re2c:common
  * { count++; continue }
  $ { return count }
*/
export function first(yyinput: string) {
  let yycursor = 0, count = 1
  for (;;) {
    /*!use:re2c:common */
  }
}
export function second(yyinput: string) {
  let yycursor = 0, count = 2
  for (;;) {
    /*!re2c
      !use:common;
      [a-z] { continue }
      "a" { return -count }
    */
  }
}
`,
}

const USES_OF_TOKEN = [
  'lexer.re.ts: "😀" { tokens.push(«token»(\'face\', String(steps))); continue }',
  "lexer.re.ts: import { «token», type Token } from './token'",
  "lexer.re.ts: tokens.push(«token»('word', yyinput.slice(from, yycursor)))",
  "shared/numbers.re: [0-9]+ { tokens.push(«token»('number', '')); continue }",
  'token.ts: export function «token»(kind: string, text: string): Token {',
]

mostlySlow(describe, ['typescript', 'typescript6'])('the plugin in the tsserver of %s', (typescript) => {
  let editor
  beforeAll(async () => {
    editor = new Editor(project(typescript, FILES))
    await editor.request('configure', {
      formatOptions: { indentSize: 2, tabSize: 2, insertSpaceAfterSemicolonInForStatements: false },
      preferences: { includeCompletionsForModuleExports: true, includeInlayParameterNameHints: 'literals' },
    })
  })
  afterAll(() => editor.close())
  beforeEach(() => editor.open(SPEC))

  const problems = async (name = SPEC) => (await editor.diagnostics(name)).map(({ code, at }) => `${code} ${at}`)
  const hover = async (piece) => (await editor.at('quickinfo', SPEC, piece))?.displayString
  const completions = async (piece) => (await editor.at('completionInfo', SPEC, piece))?.entries.map(({ name }) => name)
  const showAll = (spans) => spans.map((span) => editor.show(span)).sort()
  const definition = async (name, piece) =>
    showAll((await editor.at('definitionAndBoundSpan', name, piece)).definitions)
  const rename = async (name, piece) => {
    const { locs } = await editor.at('rename', name, piece)
    return showAll(locs.flatMap(({ file, locs }) => locs.map((span) => ({ file, ...span }))))
  }
  const eventually = (get) => expect.poll(get, { timeout: 60_000 })
  const write = (name, text) => fs.writeFileSync(editor.path(name), text)

  test('sees what actions use and return', async () => {
    expect(await problems()).toEqual([])
    await editor.open('main.ts')
    expect((await editor.at('quickinfo', 'main.ts', 'tokens')).displayString).toBe('const tokens: Token[]')
  })

  test('warns of a lexer in a file that is no spec, as it is typed', async () => {
    await editor.open('main.ts', `import { lexer } from 're2ts/runtime'\nexport const words = lexer`)
    expect(await problems('main.ts')).toEqual([])
    await editor.type('main.ts', '= lexer', "= lexer({ a: 'a' })")
    expect(await problems('main.ts')).toEqual(["92000 main.ts: export const words = «lexer»({ a: 'a' })"])
    await editor.open('main.ts')
  })

  test('reports errors in actions, once each, as they are typed', async () => {
    await editor.type(SPEC, 'String(steps)', 'steps')
    await editor.type(SPEC, 'steps++', 'stepz++')
    expect((await problems()).sort()).toEqual([
      '2345 lexer.re.ts: "😀" { tokens.push(token(\'face\', «steps»)); continue }',
      '2552 lexer.re.ts: !pre_rule { «stepz»++ }',
    ])
    const { relatedInformation } = (await editor.diagnostics(SPEC)).find(({ code }) => code === 2552)
    expect(editor.show(relatedInformation[0].span)).toBe('lexer.re.ts: let «steps» = 0')
  })

  test('reports what the generated code misses at the block', async () => {
    await editor.type(SPEC, 'let yycursor', 'const yycursor')
    expect(await problems()).toEqual(['2588 lexer.re.ts: «/*!re2c»'])
  })

  test("shows re2ts's warnings", async () => {
    await editor.type(SPEC, '* {', '"a" { continue }\n* {')
    expect(await editor.diagnostics(SPEC)).toMatchObject([
      { category: 'warning', source: 're2ts', at: 'lexer.re.ts: «"a"» { continue }', text: /unreachable-rules/ },
    ])
  })

  test('hovers in actions and after blocks, and not in patterns', async () => {
    const info = await editor.at('quickinfo', SPEC, "to‸ken('face'")
    expect(info).toMatchObject({ documentation: 'Makes a token.', start: find(FILES[SPEC], "token('face'") })
    expect(await hover('from, ')).toMatch(/from: number$/)
    expect(await hover('let‸ter+')).toBeUndefined()
    await editor.open('twice.re.ts')
    expect((await editor.at('quickinfo', 'twice.re.ts', 'second')).displayString).toContain('second(yyinput: string)')
  })

  test('completes members and names, but not generated ones', async () => {
    await editor.type(SPEC, 'return tokens', 'return tokens.')
    expect(await completions('return tokens.‸')).toContain('flatMap')
    const names = await completions('slice(‸from')
    expect(names).toEqual(expect.arrayContaining(['from', 'steps', 'yycursor']))
    expect(names.filter((name) => name.startsWith('yy_'))).toEqual([])
    expect(await completions('letter‸+')).toBeUndefined()
  })

  test('adds an import for a completion and for a quick fix', async () => {
    await editor.type(SPEC, "'face'", 'SPARE')
    const imported = editor.text(SPEC).replace('{ token', '{ SPARE, token')
    const { entries } = await editor.at('completionInfo', SPEC, 'SPA‸RE')
    const entryNames = entries.filter(({ name }) => name === 'SPARE')
    const [{ codeActions }] = await editor.at('completionEntryDetails', SPEC, 'SPA‸RE', { entryNames })
    expect(editor.edited(SPEC, codeActions[0].changes[0].textChanges)).toBe(imported)
    const [fix] = await editor.over('getCodeFixes', SPEC, 'SPARE', { errorCodes: [2304] })
    expect(editor.edited(SPEC, fix.changes[0].textChanges)).toBe(imported)
  })

  test('adds the first import of a file above the code', async () => {
    await editor.type(SPEC, "import { token, type Token } from './token'\n\n", '')
    const [fix] = await editor.over('getCodeFixes', SPEC, 'Token', { errorCodes: [2304] })
    expect(editor.edited(SPEC, fix.changes[0].textChanges)).toMatch(/^import { Token } from .\.\/token.\n+export func/)
  })

  test('goes to definitions from actions, and into specs', async () => {
    expect(await definition(SPEC, "token('face'")).toEqual([USES_OF_TOKEN.at(-1)])
    expect(await definition(SPEC, 'steps++')).toEqual(['lexer.re.ts: let «steps» = 0'])
    expect(await definition(SPEC, 'from, ')).toEqual(['lexer.re.ts: «/*!re2c»'])
    await editor.open('main.ts')
    expect(await definition('main.ts', "lex('')")).toEqual(['lexer.re.ts: export function «lex»(yyinput: string) {'])
    expect(await definition('main.ts', 'lexer.re')).toEqual([expect.stringMatching(/^lexer\.re\.ts: «/)])
  })

  test('renames and finds references from inside an action', async () => {
    const steps = [
      'lexer.re.ts: !pre_rule { «steps»++ }',
      'lexer.re.ts: "😀" { tokens.push(token(\'face\', String(«steps»))); continue }',
      'lexer.re.ts: let «steps» = 0',
    ]
    expect(await rename(SPEC, 'steps++')).toEqual(steps)
    expect(showAll((await editor.at('references', SPEC, 'steps++')).refs)).toEqual(steps)
    const [{ file, highlightSpans }] = await editor.at('documentHighlights', SPEC, 'steps++', {
      filesToSearch: [editor.path(SPEC)],
    })
    expect(showAll(highlightSpans.map((span) => ({ file, ...span })))).toEqual(steps)
  })

  test('renames and finds references from outside, in closed specs and included files', async () => {
    await editor.open('token.ts')
    await editor.request('updateOpen', { closedFiles: [editor.path(SPEC)] })
    expect(await rename('token.ts', 'token(kind')).toEqual(USES_OF_TOKEN)
    expect(showAll((await editor.at('references', 'token.ts', 'token(kind')).refs)).toEqual(USES_OF_TOKEN)
  })

  test('renames in every function that uses a rules block, and in a rule that never matches', async () => {
    await editor.open('twice.re.ts')
    expect(await rename('twice.re.ts', 'count = 1')).toHaveLength(FILES['twice.re.ts'].match(/count/g).length)
  })

  test('refuses to rename what the generated code uses', async () => {
    for (const piece of ['yycursor = 0', 'from, ']) {
      const { info } = await editor.at('rename', SPEC, piece)
      expect(info).toEqual({ canRename: false, localizedErrorMessage: expect.stringContaining('lexer.re.ts:8') })
    }
  })

  test('keeps working while a pattern is wrong', async () => {
    await editor.type(SPEC, 'letter+ {', '(letter+ {')
    await editor.type(SPEC, 'String(steps)', 'steps')
    expect(await problems()).toEqual([
      expect.stringMatching(/^92000 lexer\.re\.ts: @from /),
      expect.stringMatching(/^2345 .*«steps»/),
    ])
    expect(await hover('from, ')).toMatch(/from: number$/)
    expect(await rename(SPEC, 'steps++')).toHaveLength(3)
    await editor.open('main.ts')
    expect((await editor.at('quickinfo', 'main.ts', 'tokens')).displayString).toBe('const tokens: Token[]')
  })

  test('keeps working while an action is not closed', async () => {
    await editor.type(SPEC, '* { continue }', "* { if (steps) { token('x', yyinput.")
    expect(await problems()).toEqual([expect.stringMatching(/^92000 lexer\.re\.ts: \* «{»/)])
    expect(await completions("'x', yyinput.‸")).toContain('charAt')
    const help = await editor.at('signatureHelp', SPEC, "'x', ‸")
    expect([help.argumentIndex, help.items[0].parameters[1].name]).toEqual([1, 'text'])
    expect(await hover('return ‸tokens')).toBe('const tokens: Token[]')
  })

  test('organizes imports without losing those of actions', async () => {
    await editor.type(SPEC, '{ token,', '{ token, SPARE,')
    const [{ textChanges }] = await editor.request('organizeImports', {
      scope: { type: 'file', args: { file: editor.path(SPEC) } },
    })
    expect(editor.edited(SPEC, textChanges)).toBe(FILES[SPEC])
  })

  test('follows a file that is renamed', async () => {
    const paths = { oldFilePath: editor.path('token.ts'), newFilePath: editor.path('lexeme.ts') }
    const [{ textChanges }] = await editor.request('getEditsForFileRename', paths)
    expect(editor.edited(SPEC, textChanges)).toBe(FILES[SPEC].replace('./token', './lexeme'))
  })

  test('refactors inside an action, and never copies generated code', async () => {
    const extract = { refactor: 'Extract Symbol', action: 'constant_scope_0' }
    const { edits, renameLocation } = await editor.over('getEditsForRefactor', SPEC, "'word'", extract)
    const changed = editor.edited(SPEC, edits[0].textChanges)
    expect(changed).toMatch(/letter\+ {\n +const newLocal = 'word'\n +tokens\.push\(token\(newLocal, /)
    expect(renameLocation).toEqual(find(changed, 'token(‸newLocal'))

    const move = { refactor: 'Move to a new file', action: 'Move to a new file' }
    await editor.request('configure', { preferences: { allowTextChangesInNewFiles: true } })
    const moved = await editor.over('getEditsForRefactor', SPEC, FILES[SPEC].match(/export[^]*}/)[0], move)
    expect(moved).toMatchObject({ edits: [], notApplicableReason: expect.stringContaining('block') })
  })

  test('formats and outlines the text as it is written', async () => {
    await editor.type(SPEC, 'let steps = 0', 'let   steps=0')
    const edits = await editor.request('format', {
      file: editor.path(SPEC),
      line: 1,
      offset: 1,
      endLine: 23,
      endOffset: 1,
    })
    expect(editor.edited(SPEC, edits)).toBe(FILES[SPEC])
    const tree = await editor.request('navtree', { file: editor.path(SPEC) })
    expect(tree.childItems.map(({ text }) => text)).toEqual(['lex', 'token', 'Token'])
  })

  test('colours, hints and call hierarchies point at the actions', async () => {
    const range = { file: editor.path(SPEC), start: 0, length: FILES[SPEC].length }
    const { spans } = await editor.request('encodedSemanticClassifications-full', { ...range, format: '2020' })
    const names = spans.flatMap((start, i) => (i % 3 === 0 ? FILES[SPEC].substr(start, spans[i + 1]) : []))
    expect(names.slice(-8)).toEqual(['from', 'yycursor', 'tokens', 'push', 'token', 'String', 'steps', 'tokens'])

    const hints = await editor.request('provideInlayHints', range)
    expect(hints.map(({ position }) => position)).toEqual(
      expect.arrayContaining(["'word'", "'face'"].map((piece) => find(FILES[SPEC], piece))),
    )
    expect(hints).toHaveLength(2)

    const [{ from, fromSpans }] = await editor.at('provideCallHierarchyIncomingCalls', SPEC, "token('face'")
    expect(showAll(fromSpans.map((span) => ({ file: from.file, ...span })))).toEqual([
      USES_OF_TOKEN[0],
      USES_OF_TOKEN[2],
    ])
  })

  test('follows included files and options as they change on disk', async () => {
    write('shared/numbers.re', '[0-9]+ { tokens.push(1); continue }\n')
    await eventually(problems).toEqual(['2345 lexer.re.ts: «!include "numbers.re"»;'])
    const [{ text, relatedInformation }] = await editor.diagnostics(SPEC)
    expect(text).toMatch(/^numbers\.re:1:22: Argument/)
    expect(editor.show(relatedInformation[0].span)).toBe('shared/numbers.re: [0-9]+ { tokens.push(«1»); continue }')

    write('tsconfig.json', tsconfig(plugins({ includePaths: ['.', 'elsewhere'] })))
    await eventually(problems).toEqual([expect.stringMatching(/^92000 .*«!include/)])
    write('numbers.re', FILES['shared/numbers.re'])
    await eventually(problems).toEqual([])
    expect(await hover('steps++')).toBe('let steps: number')
  })
})
