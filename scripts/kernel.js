// Compiles the lexers' WebAssembly into a module of the runtime, so that it needs no asset file.
// usage: node scripts/kernel.js
import fs from 'node:fs'
import path from 'node:path'
import { fileURLToPath } from 'node:url'
import asc from 'assemblyscript/asc'
import binaryen from 'assemblyscript/binaryen'

const RUNTIME = fileURLToPath(new URL('../packages/runtime', import.meta.url))
const FLAGS = '--runtime stub --enable simd --optimizeLevel 3 --shrinkLevel 1 --noAssert --importMemory'

/**
 * TypeScript's tools cannot parse a decorator on a function, so the sources have it as a comment. AssemblyScript takes no
 * ending in an import, which the files that it shares with the runtime need.
 */
function readSource(name, folder) {
  const file = path.resolve(folder, name)
  return fs.existsSync(file)
    ? fs.readFileSync(file, 'utf8').replaceAll('// @inline', '@inline').replaceAll(".ts'", "'")
    : null
}

async function compileKernel(entry) {
  let binary
  const { error, stderr } = await asc.main(
    [entry, '--baseDir', RUNTIME, '--outFile', 'kernel.wasm', ...FLAGS.split(' ')],
    { readFile: readSource, writeFile: (_, contents) => void (binary = contents) },
  )
  if (error) throw new Error(`the kernel does not compile\n${stderr}`)
  return binary
}

function assembleCopier() {
  const module = binaryen.parseText(readSource('kernel/copy-units.wat', RUNTIME))
  module.setFeatures(binaryen.Features.GC | binaryen.Features.ReferenceTypes)
  if (!module.validate()) throw new Error('copy-units.wat is not valid')
  return module.emitBinary()
}

/** src/engine/kernel/module.ts describes this spelling, and reads it. */
function spell(binary) {
  const [digits, firstDigit, prefixes] = [86, 40, ['', ' ', '&']]
  const spellByte = (byte) => prefixes[Math.floor(byte / digits)] + String.fromCharCode(firstDigit + (byte % digits))
  return JSON.stringify(Array.from(binary, spellByte).join(''))
}

export async function writeKernel() {
  fs.writeFileSync(
    `${RUNTIME}/src/engine/kernel/binary.generated.ts`,
    `// Generated from the folder kernel by scripts/kernel.js.
export const KERNEL_CODE: string = ${spell(await compileKernel('kernel/index.ts'))}
export const ACTIONS_CODE: string = ${spell(await compileKernel('kernel/actions/index.ts'))}
export const COPIER_CODE: string = ${spell(assembleCopier())}
`,
  )
}

if (process.argv[1] === fileURLToPath(import.meta.url)) await writeKernel()
