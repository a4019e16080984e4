import { ensure } from '../../base/support/maps.ts'
import type { Item } from '../../re2c/syntax/tree.ts'
import type { Analysed } from '../analyses/analysed.ts'
import type { Surroundings } from './scope.ts'

/** What generated code has to know of the user's, to stay out of its way. */
export function describeSurroundings(
  items: readonly Item[],
  scanners: readonly Analysed[],
  { typed, forCoverage }: Pick<Surroundings, 'typed' | 'forCoverage'>,
): Surroundings {
  const statements = scanners.flatMap(({ conditions }) => conditions.flatMap(({ rules }) => rules))
  const texts = [...new Set([...items, ...statements].map(({ span }) => span.file.text))]
  const options = scanners.map(({ settings }) =>
    Array.from(settings.config.values(), ({ name, value }) => [name, value]),
  )
  const known = new Map<string, boolean>()
  return {
    typed,
    forCoverage,
    suffix: hashOf([...texts, options.join()]),
    mayShadow: (name) => ensure(known, name, () => texts.some((text) => bindingOf(name).test(text))),
  }
}

/**
 * Matches wherever a name may be bound. For most globals, a wrong match only costs a prefix. `globalThis` is that
 * prefix, so the ways in which it is commonly used must not match.
 */
function bindingOf(name: string): RegExp {
  return name === 'globalThis'
    ? /\b(?:const|let|var|function|class|enum|namespace|import|as)\s+globalThis\b|[{,]\s*globalThis\s*=(?!=)/
    : new RegExp(`\\b${name}\\b`)
}

/** FNV-1a, of all but carriage returns, so that a file gives the same code with any line ends. */
function hashOf(texts: readonly string[]): string {
  let hash = 0x811c9dc5
  for (const text of texts) {
    for (let i = 0; i < text.length; i++) {
      const unit = text.charCodeAt(i)
      if (unit !== 13) hash = Math.imul(hash ^ unit, 0x01000193)
    }
  }
  return (hash >>> 0).toString(36)
}
