import fs from 'node:fs'
import { compile } from 're2ts'
import { peakMemory } from '../support/memory.js'
import { time } from '../support/statistics.js'

const { file, options, times } = JSON.parse(process.argv[2])
const spec = fs.readFileSync(file, 'utf8')
const ms = Array.from({ length: times }, () => time(() => compile(spec, { filename: 'bench.re.js', ...options })))
console.log(JSON.stringify({ ms, peak: peakMemory() }))
