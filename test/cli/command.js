import { execFile } from 'node:child_process'
import fs from 'node:fs'
import path from 'node:path'
import { expect } from 'vitest'
import { ROOT, scratch } from '../support/scratch.js'

export const BIN = path.join(ROOT, 'bin/re2ts.js')

/** A folder with these files, and ways to run the command and Node in it. */
export function project(files = {}) {
  const cwd = scratch(files, 'cli-')
  const node = (args, input = '') =>
    new Promise((resolve) => {
      const child = execFile(process.execPath, args, { cwd, maxBuffer: 1e8 }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, stdout, stderr }),
      )
      child.stdin.on('error', () => {}).end(input)
    })
  const re2ts = (args, input) => node([BIN, ...(typeof args === 'string' ? args.split(' ') : args)], input)
  return {
    cwd,
    node,
    re2ts,
    at: (name) => path.join(cwd, name),
    read: (name) => fs.readFileSync(path.join(cwd, name), 'utf8'),
    list: (folder = '.') => fs.readdirSync(path.join(cwd, folder)).sort(),
    /** Compiles without a message, runs the result and returns what it prints. */
    async compileAndRun(args, output = 'out.js') {
      expect(await re2ts(`${args} -o ${output}`)).toEqual({ status: 0, stdout: '', stderr: '' })
      const { stdout, stderr } = await node([output])
      expect(stderr).toBe('')
      return stdout.trim()
    },
  }
}

/** A program that prints what these rules push to `out` for each token of `input`, which is an expression. */
export function program(rules, input) {
  return `function scan(yyinput) {
  let yycursor = 0
  const out = []
  for (;;) {
    /*!re2c
${rules}
      * { out.push('?'); continue }
      $ { return out }
    */
  }
}
console.log(scan(${input}).join(' '))
`
}

export const WORDS = program(`[a-z]+ { out.push('word'); continue }`, `'ab cd'`)
export const BROKEN = program(`nothing { continue }`, `''`)
