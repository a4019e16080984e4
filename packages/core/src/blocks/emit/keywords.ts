import type { WordTable } from '../lower/helpers.ts'
import { HASH_FACTOR, SLOT_FACTOR } from '../plan/hash.ts'
import { inputType, writeRead, type Scope } from './scope.ts'
import { writeTable } from './tables.ts'

export function writeHashStep(scope: Scope, hash: string, unit: string): string {
  return `${scope.global('Math')}.imul(${hash} ^ (${unit} | 32), ${HASH_FACTOR})`
}

function stretch({ ts }: Scope, reader: string): string {
  return `input${ts(`: ${inputType(reader)}`)}, start${ts(': number')}, end${ts(': number')}`
}

export function writeRehash(name: string, scope: Scope, reader: string): string {
  return `function ${name}(${stretch(scope, reader)})${scope.ts(': number')} {
  let hash = 0;
  for (let i = start; i < end; i++) hash = ${writeHashStep(scope, 'hash', writeRead(scope, reader, 'input', 'i'))};
  return hash;
}`
}

export function writeLookup(name: string, scope: Scope, reader: string, table: WordTable): string {
  const { ts, bang } = scope
  const { slotBits } = table
  const [moves, slots, words] = [table.moves, table.slots, table.words].map((each) => writeTable(scope, each))
  return `function ${name}(${stretch(scope, reader)}, hash${ts(': number')})${ts(': number')} {
  const word = ${slots}[${scope.global('Math')}.imul(hash ^ ${moves}[hash >>> ${33 - slotBits}]${bang}, ${SLOT_FACTOR}) >>> ${32 - slotBits}]${bang};
  if (${words}[word] !== end - start || word === 0) return 0;
  for (let i = start, at = word + 2; i < end; i++, at++) {
    const letter = ${words}[at]${bang};
    if ((${writeRead(scope, reader, 'input', 'i')} | ((~letter & 1) << 5)) !== letter >> 1) return 0;
  }
  return ${words}[word + 1]${bang};
}`
}
