import path from 'node:path'
import { findOnPath, writeFile } from '../support/files.js'
import { TOKEN_SETS } from '../token-sets.js'
import { DRIVERS } from './drivers.js'
import { handWritten } from './hand-written/load.js'
import { chevrotain, moo, stickyLoop } from './libraries.js'
import { re2tsAsChevrotain, re2tsAsMoo, re2tsBytes, re2tsKinds } from './re2ts.js'
import { buildNative, re2js, STYLES } from './tools.js'

const ours = (write, input) => ({ label: 're2ts', input, source: ({ set, options }) => write(set, options) })
const native = (label, tool, styles) => ({ label, tool, styles, needs: [tool, 'gcc'] })

/** The entrants of a comparison do the same work. One with several `styles` enters once for each. */
export const COMPARISONS = {
  kinds: [
    ours(re2tsKinds),
    { label: 'hand-written', source: ({ set, tokens }) => handWritten(set, tokens) },
    {
      label: 're2js',
      needs: ['re2js'],
      styles: STYLES,
      input: 'sentinel',
      source: ({ set, base, style }) => re2js(set, base, style),
    },
    { label: 'sticky RegExp', source: ({ set }) => stickyLoop(set) },
  ],
  moo: [ours(re2tsAsMoo), { label: 'moo', source: ({ set }) => moo(set) }],
  chevrotain: [ours(re2tsAsChevrotain), { label: 'Chevrotain', source: ({ set }) => chevrotain(set) }],
  bytes: [ours(re2tsBytes, 'bytes'), native('re2c', 're2c', STYLES), native('flex -Cf', 'flex', [[]])],
}

/** Writes the module or program of each entrant into `folder`, but for those that need a tool that is not `isUsable`. */
export function buildEntrants(comparison, tokens, folder, options, isUsable = findOnPath) {
  const set = TOKEN_SETS[tokens]
  const present = COMPARISONS[comparison].filter(({ needs = [] }) => needs.every((tool) => isUsable(tool)))
  return present.flatMap(({ label, tool, styles = [[]], input = 'string', source }) =>
    styles.map((style) => {
      const base = path.join(folder, [tokens, comparison, label.split(' ')[0]].join('-') + style.join(''))
      if (tool) {
        buildNative(tool, set, base, style)
        return { label, input: 'file', file: base }
      }
      const scanner = source({ set, tokens, options, base, style })
      return { label, input, scanner, file: writeFile(`${base}.mjs`, scanner + DRIVERS[comparison].code) }
    }),
  )
}
