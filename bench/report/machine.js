import { execFileSync } from 'node:child_process'
import os from 'node:os'
import path from 'node:path'
import { findBrowser } from '../sections/reload.js'
import { findOnPath, readJson, ROOT } from '../support/files.js'

const TOOLS = ['re2js', 're2c', 'flex', 'gcc']
const PACKAGES = [
  're2ts',
  'moo',
  'chevrotain',
  'acorn',
  'js-tokens',
  'css-tree',
  '@csstools/css-tokenizer',
  'jsonc-parser',
  'graphql',
  '@zzzen/pyright-internal',
  'luaparse',
  'esbuild',
]

const toolVersion = (tool) => /\d+(?:\.\d+)+/.exec(execFileSync(tool, ['--version']))[0]
const packageVersion = (name) => readJson(path.join(ROOT, 'bench/node_modules', name, 'package.json')).version

export function describeMachine(engines) {
  const tools = TOOLS.filter((tool) => findOnPath(tool))
  const memory = Math.round(os.totalmem() / 2 ** 30)
  return {
    hardware: `${os.cpus()[0].model.trim()}, ${os.availableParallelism()} cores, ${memory} GiB, ${os.type()} ${os.arch()}`,
    versions: [
      ...engines.map(({ title, version }) => `${title.split(' ')[0]} ${version}`),
      ...PACKAGES.map((name) => `${name} ${packageVersion(name)}`),
      ...tools.map((tool) => `${tool} ${toolVersion(tool)}`),
    ],
    missing: [...TOOLS.filter((tool) => !tools.includes(tool)), ...(findBrowser() ? [] : ['chromium'])],
  }
}
