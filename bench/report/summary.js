// What opens the page: the ways to use re2ts, each with its range of speeds in the first engine.
import { WORKLOADS } from '../workloads.js'
import { figure, table, times } from './format.js'

const WAYS = [
  {
    need: 'all tokens of a file, fastest',
    use: "a lexer's `tokenize`",
    section: 'lexer',
    on: (workload) => workload !== WORKLOADS.short.title,
    peers: { moo: "moo's objects" },
  },
  {
    need: 'one token at a time, or your code at each',
    use: 'a block',
    section: 'kinds',
    peers: { 'hand-written': 'hand-written code', 'sticky RegExp': 'sticky RegExps' },
  },
  { need: "moo's tokens, for nearley", use: '`nearleyLexer`', section: 'moo', peers: { moo: 'moo' } },
  {
    need: "Chevrotain's tokens",
    use: '`chevrotainTokens`',
    section: 'chevrotain',
    peers: { Chevrotain: "Chevrotain's lexer" },
  },
]

/** The least and the most that `read` finds in some runs. */
function range(runs, read, format) {
  const [least, most] = [Math.min, Math.max].map((pick) => format(pick(...runs.map(read))))
  return least === most ? least : `${least} to ${most}`
}

export function printSummary({ engines: [engine], sections }) {
  const rows = WAYS.map(({ need, use, section, on = () => true, peers }) => {
    const runs = Object.entries(sections[section][engine]).flatMap(([workload, run]) => (on(workload) ? [run] : []))
    const ratios = Object.entries(peers)
      .filter(([peer]) => peer in runs[0])
      .map(([peer, name]) => `${range(runs, (run) => run.re2ts / run[peer], times)} ${name}`)
    return [need, use, range(runs, (run) => run.re2ts, figure), ratios.join('; ')]
  })
  return table(['you need', 'use', `MB/s in ${engine}`, 'which is'], rows, Infinity)
}
