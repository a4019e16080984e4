// Times entrants against each other. Each has a process or a page of its own, and they take turns.
//
// In one process, an entrant would pay for the others' garbage. It would also pay for each start of a C program: after a
// fork, every page that a process writes to faults once more, which halves the speed of one that allocates as moo does.
import { loadEntrant } from './load.js'
import { lowestByLabel, mean, median, turns } from './statistics.js'

/** A sample repeats the workload until it is this long, so that it includes its share of garbage collection. */
const SAMPLE_MS = 25
/** A style is dropped after the warm-up when it takes this many times as long as another of the same entrant. */
const HOPELESS = 1.5

/**
 * The milliseconds of a pass for each entrant, given its samples by round. The machine's speed drifts, so each sample is
 * set against the first entrant's of the same round. Where tokens are kept alive, a few passes pay for collecting the
 * garbage of all, and only the mean shows that cost.
 */
export function pairRounds(entrants, samples) {
  const [first] = samples
  const typical = entrants[0].keepsTokens ? mean(first) : median(first)
  return samples.map((own, i) =>
    entrants[i].keepsTokens ? mean(own) : typical * median(own.map((ms, round) => ms / first[round])),
  )
}

/**
 * Returns the milliseconds of a pass for each label. An entrant runs in its `engine`, unless it is a program. Each sample
 * has to give its `checksum`, or else that of the first.
 */
export async function race(entrants, rounds) {
  const started = []
  try {
    for (const { engine, ...entrant } of entrants) {
      const runner = await (entrant.input === 'file' ? loadEntrant(entrant) : engine.start(entrant))
      started.push({ ...entrant, runner })
      started.at(-1).ms = await runner.warmUp()
    }
    const best = lowestByLabel(
      started,
      started.map(({ ms }) => ms),
    )
    const running = started.filter(({ label, ms }) => ms < HOPELESS * best[label])
    const samples = running.map(() => [])
    let expected
    // Those that keep their tokens take long turns, so they take fewer.
    const count = running.some(({ keepsTokens }) => keepsTokens) ? Math.ceil(rounds / 2) : rounds
    for (const index of turns(running.length, count)) {
      const { label, runner, ms, keepsTokens, checksum } = running[index]
      const [sum, each] = await runner.sample(Math.max(keepsTokens ? 2 : 1, Math.ceil(SAMPLE_MS / ms)))
      if (sum !== (checksum ?? (expected ??= sum))) throw new Error(`the tokens of ${label} differ from the others'`)
      samples[index].push(each)
    }
    return lowestByLabel(running, pairRounds(running, samples))
  } finally {
    for (const { runner } of started) await runner.close?.()
  }
}
