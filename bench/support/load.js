// Loads an entrant into a process of Node or Bun.
import { execFileSync } from 'node:child_process'
import fs from 'node:fs'
import { pathToFileURL } from 'node:url'
import { writeFile } from './files.js'
import { enter } from './timing.js'

// Decoding gives flat strings. Slices and concatenations would slow down every read.
const FORMS = {
  string: (text) => Buffer.from(text).toString(),
  sentinel: (text) => Buffer.from(`${text}\0`).toString(),
  bytes: (text) => new Uint8Array(Buffer.from(text)),
}

export const writeInputs = (file, texts) => writeFile(file, texts.map((text) => `${text}\0\0`).join(''))

export const readInputs = (file) => fs.readFileSync(file, 'utf8').split('\0\0').slice(0, -1)

export async function loadEntrant({ label, input, file, inputs }) {
  if (input !== 'file')
    return enter({ label }, await import(pathToFileURL(file).href), readInputs(inputs), FORMS[input])
  // A program warms itself up.
  const sample = (passes) => JSON.parse(execFileSync(file, [inputs, String(passes)]))
  return { label, sample, warmUp: () => sample(1)[1] }
}
