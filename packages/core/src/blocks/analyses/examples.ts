import { sampleUnits } from '../../automata/alphabet.ts'
import { NONE, rowOf, type Dfa } from '../../automata/dfa.ts'

/** The classes, with those first that make a readable example. */
export function readableSymbols(dfa: Dfa): { symbols: number[]; samples: number[] } {
  const samples = sampleUnits(dfa.alphabet)
  const rank = (unit: number): number =>
    /[a-z]/.test(String.fromCharCode(unit)) ? 0 : unit >= 0x20 && unit < 0x7f ? 1 : 2
  return { symbols: samples.map((_, symbol) => symbol).sort((a, b) => rank(samples[a]!) - rank(samples[b]!)), samples }
}

/** A shortest input from one state to a goal, through states that `passes` allows. */
export function shortestInput(
  dfa: Dfa,
  from: number,
  isGoal: (state: number) => boolean,
  passes: (state: number) => boolean,
): { units: number[]; state: number } | undefined {
  const { symbols, samples } = readableSymbols(dfa)
  const steps = new Map<number, { from: number; unit: number } | undefined>([[from, undefined]])
  for (const state of steps.keys()) {
    if (isGoal(state)) {
      const units: number[] = []
      for (let step = steps.get(state); step; step = steps.get(step.from)) units.push(step.unit)
      return { units: units.reverse(), state }
    }
    const row = rowOf(dfa, state)
    for (const symbol of symbols) {
      const target = row[symbol]!
      if (target !== NONE && !steps.has(target) && passes(target))
        steps.set(target, { from: state, unit: samples[symbol]! })
    }
  }
  return undefined
}
