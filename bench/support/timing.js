// Times one entrant, in the current process or page.
import { time } from './statistics.js'

const LAP_MS = 60

/** Makes an entrant of a module. Its `sample(passes)` returns a checksum and the milliseconds of one pass. */
export function enter({ label }, { run, list }, texts, form) {
  const inputs = texts.map(form)
  const sample = (passes) => {
    let sum
    const ms = time(() => {
      for (let pass = 0; pass < passes; pass++) sum = run(inputs)
    })
    return [sum, ms / passes]
  }
  // Short calls that return let the engine compile whole functions, and not only the loop that it is stuck in.
  const prime = () => {
    if (texts.length > 1) return
    const [text] = texts
    for (let at = 0; at < text.length; at += text.length / 50) run([form(text.slice(at, at + 2000))])
  }
  return { label, sample, warmUp: () => warmUp(sample, prime), list: list && (() => list(inputs)) }
}

/** Throws unless all entrants give the first one's checksum and, where they list their tokens, each of its fields. */
export function checkAgreement([first, ...others]) {
  const [sum] = first.sample(1)
  const expected = first.list?.()
  for (const { label, sample, list } of others) {
    const actual = list?.()
    const at = actual?.findIndex((field, i) => field !== expected[i]) ?? -1
    if (at >= 0) {
      const around = (fields) => JSON.stringify(fields.slice(Math.max(0, at - 4), at + 4))
      throw new Error(`${label} gives ${around(actual)} where ${first.label} gives ${around(expected)}`)
    }
    if ((actual && actual.length !== expected.length) || sample(1)[0] !== sum) {
      throw new Error(`the tokens of ${label} differ from those of ${first.label}`)
    }
  }
}

/** The optimising compiler works on other threads. This waits until they use no more processor time, where it can tell. */
async function settle() {
  const sleep = (ms) => new Promise((resolve) => setTimeout(resolve, ms))
  if (!globalThis.process) return sleep(40)
  for (let tries = 0; tries < 100; tries++) {
    const before = process.cpuUsage()
    await sleep(20)
    const { user, system } = process.cpuUsage(before)
    if (user + system < 2000) return
  }
}

function fastestInLap(sample) {
  let fastest = Infinity
  const end = performance.now() + LAP_MS
  do fastest = Math.min(fastest, sample(1)[1])
  while (performance.now() < end)
  return fastest
}

/** Runs an entrant until it gets no faster, and returns the milliseconds of a pass. */
async function warmUp(sample, prime) {
  let [, fastest] = sample(1)
  prime()
  for (let lap = 0; ; lap++) {
    await settle()
    const before = fastest
    fastest = Math.min(fastest, fastestInLap(sample))
    if (lap > 1 && fastest > 0.9 * before) return fastest
  }
}
