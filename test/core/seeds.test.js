import { expect, onTestFinished, test, vi } from 'vitest'
import { runs } from './support/agree.js'

const seeds = new Set()

test.each(['one', 'another'])('the seed of %s property test is its own, whatever has run before', () => {
  const { seed } = runs()
  expect(runs().seed).toBe(seed)
  expect(seeds).not.toContain(seed)
  seeds.add(seed)

  onTestFinished(() => void vi.unstubAllEnvs())
  vi.stubEnv('FUZZ_SEED', `${process.env.FUZZ_SEED}0`)
  expect(runs().seed).not.toBe(seed)
})
