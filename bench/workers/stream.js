// Scans copies of a file, first as one stream and then one by one in memory.
import fs from 'node:fs'
import { Readable } from 'node:stream'
import { pathToFileURL } from 'node:url'
import { feed } from 're2ts/runtime'
import { peakMemory } from '../support/memory.js'
import { time } from '../support/statistics.js'

/** The size of the chunks of Node's file streams. */
const CHUNK = 65_536

const job = JSON.parse(process.argv[2])
const { next: push } = await import(pathToFileURL(job.push).href)
const { next: whole } = await import(pathToFileURL(job.whole).href)
const data = fs.readFileSync(job.file)
const copies = Math.ceil(job.size / data.length)

/** Each chunk is new memory, as it is from a file or a socket, so a leak would show. */
function* chunks() {
  for (let copy = 0; copy < copies; copy++) {
    for (let at = 0; at < data.length; at += CHUNK) yield Buffer.from(data.subarray(at, at + CHUNK))
  }
}

function scanPiece(record, sum) {
  for (let kind; (kind = push(record)) !== 0; record.start = record.yycursor) {
    sum = (Math.imul(sum, 31) + ((kind + record.yycursor - record.start) | 0)) | 0
  }
  return sum
}

function scanWhole(yyinput, sum) {
  const record = { yyinput, yycursor: 0, start: 0 }
  for (let kind; (kind = whole(record)) !== 0; record.start = record.yycursor) {
    sum = (Math.imul(sum, 31) + ((kind + record.yycursor - record.start) | 0)) | 0
  }
  return sum
}

let streamedSum = 0
const start = performance.now()
for await (const record of feed(Readable.from(chunks(), { objectMode: false }), { bytes: job.bytes })) {
  streamedSum = scanPiece(record, streamedSum)
}
const streamedMs = performance.now() - start
const peak = peakMemory()

const prepare = (bytes) => (job.bytes ? new Uint8Array(bytes.buffer, bytes.byteOffset, bytes.length) : bytes.toString())
// The stream's short pieces let the engine compile whole functions. This does the same for the other scanner.
for (let i = 0; i < 100; i++) scanWhole(prepare(data.subarray(0, CHUNK)), 0)
let wholeSum = 0
const wholeMs = time(() => {
  for (let copy = 0; copy < copies; copy++) wholeSum = scanWhole(prepare(data), wholeSum)
})
if (streamedSum !== wholeSum) throw new Error('the streamed tokens differ from those found in memory')

const speed = (ms) => (copies * data.length) / 1e3 / ms
console.log(JSON.stringify({ peak, streamed: speed(streamedMs), inMemory: speed(wholeMs) }))
