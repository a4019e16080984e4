import { assertions } from './assertions.js'
import { cold, size, startup } from './bundles.js'
import { edits } from './edits.js'
import { everyday } from './everyday.js'
import { generation } from './generation.js'
import { keywords } from './keywords.js'
import { languages } from './languages.js'
import { linear } from './linear.js'
import { reload } from './reload.js'
import { stream } from './stream.js'
import { throughput } from './throughput.js'
import { warmUp } from './warm-up.js'

/** A section's `run` returns plain data, or nothing if it cannot run here. Its `print` makes a table of that data. */
export const SECTIONS = {
  everyday,
  assertions,
  languages,
  edits,
  lexer: throughput('lexer'),
  kinds: throughput('kinds'),
  moo: throughput('moo'),
  chevrotain: throughput('chevrotain'),
  'chevrotain-offsets': throughput('chevrotain-offsets'),
  bytes: throughput('bytes'),
  startup,
  cold,
  size,
  generation,
  keywords,
  'warm-up': warmUp,
  linear,
  stream,
  reload,
}

export const printSection = (name, result) => (result ? SECTIONS[name].print(result) : 'Skipped.')
