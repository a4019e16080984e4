import { execFileSync, spawn } from 'node:child_process'
import path from 'node:path'
import { createInterface } from 'node:readline'
import { fileURLToPath } from 'node:url'
import { readJson } from './files.js'
import { installEngine } from './packages.js'

function fromPackage(name, version) {
  const folder = installEngine(name, version)
  return path.join(folder, readJson(path.join(folder, 'package.json')).bin[name])
}

const isNode20 = process.versions.node.startsWith('20.')

export const ENGINES = {
  node20: { title: 'Node 20', locate: () => (isNode20 ? process.execPath : fromPackage('node', '20.20.2')) },
  node26: { title: 'Node 26', locate: () => fromPackage('node', '26.10.0') },
  bun: { title: 'Bun', locate: () => fromPackage('bun', '1.5.0') },
}

// Bun would otherwise keep parsed modules between cold starts.
const env = { ...process.env, BUN_RUNTIME_TRANSPILER_CACHE_PATH: '0' }

const commandOf = (worker, job) => [
  fileURLToPath(new URL(`../workers/${worker}.js`, import.meta.url)),
  JSON.stringify(job),
]

export function openEngine(name) {
  const { title, locate } = ENGINES[name]
  const executable = locate()
  const execute = (args) =>
    execFileSync(executable, args, { encoding: 'utf8', stdio: ['ignore', 'pipe', 'inherit'], env })
  return {
    title,
    version: execute(['--version']).trim().replace(/^v/, ''),
    /** Runs a script of bench/workers in a new process. The job and the result travel as JSON. */
    work: (worker, job) => JSON.parse(execute(commandOf(worker, job))),
    /** Starts a process for one entrant of a race. */
    start(entrant) {
      const child = spawn(executable, commandOf('scan', entrant), { stdio: ['pipe', 'pipe', 'inherit'], env })
      const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
      async function call(...request) {
        child.stdin.write(`${JSON.stringify(request)}\n`)
        const { done, value } = await answers.next()
        if (done) throw new Error(`${entrant.label} has failed in ${title}`)
        return JSON.parse(value)
      }
      return { warmUp: () => call('warmUp'), sample: (passes) => call('sample', passes), close: () => child.kill() }
    },
  }
}
