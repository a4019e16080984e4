import path from 'node:path'
import { findOnPath, writeFile } from '../support/files.js'
import { TOKEN_SETS } from '../token-sets.js'
import { COUNTING, DRIVERS } from './drivers.js'
import { handWritten } from './hand-written/load.js'
import { chevrotain, moo, stickyLoop } from './libraries.js'
import * as re2ts from './re2ts.js'
import { buildNative, re2js, STYLES } from './tools.js'

const ours = (write, more) => ({
  label: 're2ts',
  isOurs: true,
  source: ({ set, options }) => write(set, options),
  ...more,
})
const native = (label, tool, styles) => ({ label, tool, styles, needs: [tool, 'gcc'] })

const againstChevrotain = (tracking, variants) =>
  [
    ours(re2ts.re2tsForChevrotain('lexer', `chevrotainLexer(words, types, { positionTracking: '${tracking}' })`)),
    ...variants,
    { label: 'Chevrotain', source: ({ set }) => chevrotain(set, tracking) },
  ].map((entrant) => ({ ...entrant, driver: DRIVERS.chevrotain, keepsTokens: true }))

/**
 * The first entrant of a comparison is the one that the ratios are about. One with several `styles` enters once for each.
 * One that `keepsTokens` as objects pays for that in some passes and not in others. To keep a run short, those and
 * any that `isDetail` run only in the first engine.
 */
export const COMPARISONS = {
  lexer: [
    ours(re2ts.re2tsLexer, { driver: COUNTING.lexer }),
    ours(re2ts.re2tsSmall, { label: 'small', driver: COUNTING.lexer }),
    ours(re2ts.re2tsBlockIntoArrays, { label: 'block', driver: COUNTING.block }),
    { label: 'moo', source: ({ set }) => moo(set), driver: COUNTING.moo },
    {
      label: 'Chevrotain',
      source: ({ set }) => chevrotain(set, 'onlyOffset'),
      driver: COUNTING.chevrotain,
      keepsTokens: true,
    },
  ],
  kinds: [
    ours(re2ts.re2tsKinds),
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
  moo: [
    ours(re2ts.re2tsForNearley('lexer')),
    ours(re2ts.re2tsForNearley('block'), { label: 'with a block', isDetail: true }),
    { label: 'moo', source: ({ set }) => moo(set) },
  ],
  chevrotain: againstChevrotain('full', [
    ours(re2ts.re2tsForChevrotain('block', 'chevrotainLexer(words, types)'), { label: 'with a block' }),
    ours(
      re2ts.re2tsForChevrotain('lexer', '{ tokenize: (input) => ({ tokens: chevrotainTokens(words, input, types) }) }'),
      {
        label: 'chevrotainTokens',
      },
    ),
  ]),
  'chevrotain-offsets': againstChevrotain('onlyOffset', []),
  bytes: [ours(re2ts.re2tsBytes, { input: 'bytes' }), native('re2c', 're2c', STYLES), native('flex -Cf', 'flex', [[]])],
}

/** Writes the module or program of each entrant into `folder`, but for those that need a tool that is not `isUsable`. */
export function buildEntrants(comparison, tokens, folder, options, isUsable = findOnPath) {
  const set = TOKEN_SETS[tokens]
  const present = COMPARISONS[comparison].filter(({ needs = [] }) => needs.every((tool) => isUsable(tool)))
  return present.flatMap(
    ({ label, tool, styles = [[]], input = 'string', source, driver = DRIVERS[comparison], keepsTokens, isDetail }) =>
      styles.map((style) => {
        const base = path.join(folder, [tokens, comparison, label.split(' ')[0]].join('-') + style.join(''))
        if (tool) {
          buildNative(tool, set, base, style)
          return { label, input: 'file', file: base }
        }
        const scanner = source({ set, tokens, options, base, style })
        return {
          label,
          input,
          keepsTokens,
          isDetail,
          scanner,
          driver,
          file: writeFile(`${base}.mjs`, scanner + driver.code),
        }
      }),
  )
}
