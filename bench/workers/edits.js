// Takes one measure of editing.
import { pathToFileURL } from 'node:url'
import { readInputs } from '../support/load.js'

const { file, inputs, size, measure, rounds } = JSON.parse(process.argv[2])
const { BY_SIZE, HARD } = await import(pathToFileURL(file).href)
const [sheets] = readInputs(inputs)
const text = Buffer.from(sheets.repeat(Math.ceil(size / sheets.length)).slice(0, size)).toString()
console.log(JSON.stringify({ ...BY_SIZE, ...HARD }[measure](text, rounds)))
