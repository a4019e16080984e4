// Serves one entrant of a race: each line of input is a call, and each line of output its result.
import { createInterface } from 'node:readline'
import { loadEntrant } from '../support/load.js'

const entrant = await loadEntrant(JSON.parse(process.argv[2]))
for await (const line of createInterface({ input: process.stdin })) {
  const [method, ...parameters] = JSON.parse(line)
  console.log(JSON.stringify(await entrant[method](...parameters)))
}
