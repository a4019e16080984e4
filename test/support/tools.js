// The programs that test/tools installs.
import fs from 'node:fs'
import { createRequire } from 'node:module'
import path from 'node:path'
import { ROOT } from './root.js'

const TOOLS = path.join(ROOT, 'test/tools/node_modules')

/** The command line of a tool that is written in JavaScript. */
export function tool(name, command = name) {
  const { bin } = JSON.parse(fs.readFileSync(path.join(TOOLS, name, 'package.json'), 'utf8'))
  return [process.execPath, path.join(TOOLS, name, bin[command] ?? bin)]
}

/** Installs run no scripts, so a runtime is taken from the package that holds it for this system. */
function executable(name, ...files) {
  const require = createRequire(fs.realpathSync(path.join(TOOLS, name, 'package.json')))
  const holders = Object.keys(require('./package.json').optionalDependencies)
  const folders = require.resolve.paths(name).flatMap((parent) => holders.map((holder) => path.join(parent, holder)))
  return folders.flatMap((folder) => files.map((file) => path.join(folder, file))).find(fs.existsSync)
}

export const BUN = executable('bun', 'bin/bun', 'bin/bun.exe')
export const DENO = executable('deno', 'deno', 'deno.exe')

/** A Node that has `module.registerHooks` and strips types. It is installed only on Linux for x64. */
export const NODE_24 = [path.join(TOOLS, 'node24/bin/node')].find(fs.existsSync)
