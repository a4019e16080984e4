import fs from 'node:fs'

const { url, file } = JSON.parse(process.argv[2])
const inputs = JSON.parse(fs.readFileSync(file, 'utf8'))
const start = performance.now()
const { job } = await import(url)
let sum = 0
for (const input of inputs) sum += job(input)
const ms = performance.now() - start
console.log(JSON.stringify({ ms, sum }))
