/** @module-tag slow */
// Here nested statements always count as too deep, so that small grammars take the way of the largest.
import { describe, expect, test, vi } from 'vitest'
import { FEATURES, agree } from './support/agree.js'
import { ASCII, grammars } from './support/patterns.js'
import { IN_MEMORY, IN_PIECES } from './support/programs.js'

const layouts = vi.hoisted(() => ({ count: 0 }))
vi.mock('#core/blocks/structure/layout.ts', async (original) => {
  const [layout, { TooDeep }] = [await original(), await import('#core/blocks/structure/loops.ts')]
  const layOut = (...values) => {
    const statements = layout.layOut(...values)
    if (++layouts.count % 3 !== 0) throw new TooDeep()
    return statements
  }
  return { ...layout, layOut }
})

describe.each(['plain rules', 'tags'])('%s', (feature) => {
  test.each([
    ['whole', IN_MEMORY.whole],
    ['push', IN_PIECES['push with eof']],
    // Without labels, the actions have to stand outside every generated loop.
    ['unlabelled jumps', (...values) => IN_MEMORY.eof(...values).replaceAll('continue loop', 'continue')],
  ])('match the reference as flat code: %s', (_, program) => {
    layouts.count = 0
    agree(grammars(FEATURES[feature].rule, ASCII), program, '', {})
    expect(layouts.count).toBeGreaterThan(0)
  })
})
