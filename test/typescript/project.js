import fs from 'node:fs'
import path from 'node:path'
import { ROOT, scratch } from '../support/scratch.js'

export const STRICT = {
  strict: true,
  noUnusedLocals: true,
  noUnusedParameters: true,
  noUncheckedIndexedAccess: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  allowUnreachableCode: false,
  allowUnusedLabels: false,
  target: 'es2022',
  module: 'preserve',
  moduleDetection: 'force',
  lib: ['es2022'],
  types: [],
  skipLibCheck: true,
}

export const tsconfig = (options = {}, rest = {}) =>
  JSON.stringify({ compilerOptions: { ...STRICT, ...options }, ...rest }, undefined, 2)

export const plugins = (options = {}) => ({ plugins: [{ name: 're2ts/typescript-plugin', ...options }] })

/** A project in which `typescript` is the given one of this folder's dependencies. */
export function project(typescript, files) {
  const folder = scratch({ 'tsconfig.json': tsconfig(), ...files }, 'types ü-')
  fs.mkdirSync(path.join(folder, 'node_modules'), { recursive: true })
  const installed = fs.realpathSync(path.join(ROOT, 'test/node_modules', typescript))
  fs.symlinkSync(installed, path.join(folder, 'node_modules/typescript'), 'junction')
  return folder
}

/** The 1-based line and column of the `‸` in a piece of a text, or of the piece's start. */
export function find(text, piece) {
  const start = text.indexOf(piece.replace('‸', ''))
  if (start < 0) throw new Error(`there is no ${piece} in:\n${text}`)
  const lines = text.slice(0, start + Math.max(0, piece.indexOf('‸'))).split('\n')
  return { line: lines.length, offset: lines.at(-1).length + 1 }
}
