// Small projects that have the packed package and the tools of test/tools.
import { spawn } from 'node:child_process'
import { once } from 'node:events'
import fs from 'node:fs'
import path from 'node:path'
import { stripVTControlCharacters } from 'node:util'
import { expect, inject, onTestFinished } from 'vitest'
import { placeOf, spec } from '../hosts/hosts.js'
import { IMPORTING, SCANNED } from '../lexers/small-specs.js'
import { writeFiles } from '../support/scratch.js'
import { ENVIRONMENT } from './run.js'

export function app(files, type = 'module') {
  const folder = fs.mkdtempSync(path.join(inject('packed').besideTools, 'app é-'))
  writeFiles(folder, { 'package.json': JSON.stringify({ name: 'app', private: true, type }), ...files })
  return folder
}

/** Starts a watcher or a server for the rest of the test. `until` waits for output that has not been waited for yet. */
export function start(cwd, command, ...args) {
  const child = spawn(command, args, { cwd, env: ENVIRONMENT, detached: true })
  const closed = once(child, 'close')
  let output = ''
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (chunk) => (output += chunk))
  onTestFinished(async () => {
    if (child.exitCode === null) process.kill(-child.pid, 'SIGKILL')
    await closed
  })
  return {
    async until(pattern) {
      await expect.poll(() => stripVTControlCharacters(output), { timeout: 60_000 }).toMatch(pattern)
      const match = stripVTControlCharacters(output).match(pattern)
      output = ''
      return match
    },
  }
}

export const rules = (result) => `// Shared rules.
"b" { return '${result}' }
"!" { const text: string = yyinput; throw new RangeError(text) }
`

/** A spec that passes a type check which takes its block for a comment. */
export const guardedSpec = (...parts) => spec(...parts).replace('*/', `*/\n  throw new Error('not compiled')`)

/** `describeAll()` uses a lexer of each entry, and a block that has an include and an import that only an action needs. */
export const SCANNERS = {
  'scan.re.ts': guardedSpec(
    `"é" { return shout('é') }\n    !include "rules.re";`,
    `import { shout } from './shout.ts'\n`,
  ),
  'rules.re': rules('included'),
  'shout.ts': 'export const shout = (text: string): string => text.toUpperCase()\n',
  'words.re.ts': `import { lexer } from 're2ts/runtime'

export const words = lexer({ space: { match: / +/, skip: true }, word: /[a-zé]+/, number: /\\d+/ })
`,
  'small.re.ts': IMPORTING['named.re.ts'],
  'all.ts': `import { scan } from './scan.re.ts'
import { scan as scanSmall } from './small.re.ts'
import { words } from './words.re.ts'

// Long enough for the lexer's engine in WebAssembly.
const tokens = words.tokenize('é 12 '.repeat(40_000))
const lexed = [tokens.length, tokens.type(0), tokens.text(tokens.length - 1)]

export const describeAll = (): string => [scanSmall(), scan('é'), scan('b'), scan(''), ...lexed].join(' ')
export const fail = (): unknown => scan('!')
`,
}

export const described = (included = 'included') => `${SCANNED} É ${included} end 80000 word 12`

/** Where `fail()` throws. Engines differ on whether that is at `new` or at the name. */
export const THROWN_AT = new RegExp(
  `rules\\.re:(?:${['new RangeError', 'RangeError'].map((piece) => placeOf(rules(''), piece)).join('|')})\\b`,
)

/** Files that must stop a host, each with what it has to say. */
export const FAULTS = {
  'a broken spec': ['bad.re.ts', spec('broken { return 1 }'), /bad\.re\.ts:4:5: error: `broken`.*4 \| {5}broken/s],
  'a syntax error in an action': ['typo.re.ts', spec('"a" { return 1 + }'), /typo\.re\.ts:4:22: warning: /],
  'a misnamed spec': [
    'misnamed.ts',
    spec('"a" { return 1 }'),
    /misnamed\.ts:3:3: error: this block would stay a comment/,
  ],
}
