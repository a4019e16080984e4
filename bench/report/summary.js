// The figures of the page that stand for several sections, all of the first engine.
import { WORKLOADS } from '../workloads.js'
import { figure, table, times } from './format.js'

const WAYS = [
  { need: 'all tokens, fastest', use: '`tokenize`', section: 'lexer', peer: 'moo', name: "moo's objects" },
  { section: 'lexer', peer: 'Chevrotain', name: "Chevrotain's objects" },
  { need: 'a small bundle', use: '`re2ts/small`', section: 'lexer', ours: 'small', peer: 'moo', name: "moo's objects" },
  {
    need: 'your code at each token',
    use: 'a block',
    section: 'kinds',
    peer: 'hand-written',
    name: 'hand-written code',
  },
  { section: 'kinds', peer: 're2js' },
  { section: 'kinds', peer: 'sticky RegExp', name: 'sticky RegExps' },
  { use: 'a block on bytes', section: 'bytes', peer: 're2c', name: "re2c's C" },
  { need: "moo's tokens", use: '`nearleyLexer`', section: 'moo', peer: 'moo' },
  { need: "Chevrotain's tokens", use: '`chevrotainLexer`', section: 'chevrotain', peer: 'Chevrotain' },
  { use: 'with `onlyOffset`', section: 'chevrotain-offsets', peer: 'Chevrotain' },
]

/** The least and the most of some values. */
function range(values, format) {
  const [least, most] = [Math.min, Math.max].map((pick) => format(pick(...values)))
  return least === most ? least : `${least} to ${most}`
}

export function printSummary({ engines: [engine], sections }) {
  const rows = WAYS.flatMap(({ need = '', use = '', section, ours = 're2ts', peer, name = peer }) => {
    const { [WORKLOADS.short.title]: lines, ...files } = sections[section][engine]
    const ratioOf = (run) => run[ours] / run[peer]
    return peer in lines
      ? [[need, use, name, range(Object.values(files).map(ratioOf), times), times(ratioOf(lines))]]
      : []
  })
  return table(['you need', 'use', `against, in ${engine}`, 'on files', 'on lines'], rows, 3)
}

/** `re2ts` is a block in these sections. */
const SHIPPED = { lexer: 'a lexer', small: 'a small lexer', re2ts: 'a block', moo: 'moo', Chevrotain: 'Chevrotain' }

export function printCosts({ engines: [engine], sections: { size, startup, cold } }) {
  const row = (title, bySet) => [
    title,
    ...Object.keys(SHIPPED).map((label) =>
      range(
        Object.values(bySet).map((values) => values[label]),
        figure,
      ),
    ),
  ]
  const jobs = Object.entries(cold[engine]).map(([job, ms]) => row(`ms for ${job}`, [ms]))
  return table(
    ['', ...Object.values(SHIPPED)],
    [row('kB', size), row('ms to the first token', startup[engine]), ...jobs],
  )
}
