import { locate } from '../base/source/file.ts'
import type { Analysed } from './analyses/analysed.ts'
import type { Generated } from './generate.ts'
import type { GeneratedModule } from './module.ts'

export interface BlockStats {
  file: string
  line: number
  name: string | undefined
  rules: number
  states: number
  classes: number
  registers: number
  /** Absent in a drawing. */
  backend: Generated['backend'] | undefined
  /** Keywords that are looked up in a hash table and have no states in the generated code. */
  hashedKeywords: number
  /** Characters of generated code, with the tables that it uses. */
  readonly size: number
  /** An estimate of the bytecode that V8 makes of the whole function that it stands in. */
  bytecode: number
  /** Whether the automaton came from the cache. */
  cached: boolean
}

export function describeBlock(
  { block, grammar, automaton: { dfa }, cached }: Analysed,
  index: number,
  module: GeneratedModule | undefined,
): BlockStats {
  const generated = module?.blocks[index]
  return {
    file: block.span.file.name,
    line: locate(block.span.file, block.span.start).line,
    name: block.name,
    rules: grammar.rules.filter(({ variantOf }) => variantOf === undefined).length,
    states: dfa.size,
    classes: dfa.alphabet.size,
    registers: dfa.tagging?.history.length ?? 0,
    backend: generated?.backend,
    hashedKeywords: generated?.hashedKeywords ?? 0,
    get size() {
      return generated ? generated.output.toString().length + module!.scope.write(generated.uses).length : 0
    },
    bytecode: generated?.functionBytecode ?? 0,
    cached,
  }
}
