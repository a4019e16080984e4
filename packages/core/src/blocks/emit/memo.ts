// The helpers of linear time. lower/memo.ts says how they work together.
import type { Speculation } from '../lower/helpers.ts'
import { inputType, writeRead, type Scope } from './scope.ts'
import { writeTable } from './tables.ts'

/** How many inputs one block remembers at a time. Each question is a walk over them. */
const INPUTS = 64
/** The patience of expired memos is cleared after this many, so that it takes bounded memory. */
const EXPIRIES = 4096
/** Failures are noted at every eighth position. An attempt that has joined an earlier one meets a note soon enough. */
const STRIDE = 8

const ANY_INPUT = '{ readonly length: number }'

function memoType(scope: Scope): string {
  if (!scope.typed) return ''
  return scope.declare('Memo', 'Memo', (name) => {
    const failed = '({ [position: number]: number } | undefined)[]'
    return `type ${name} = { input: ${ANY_INPUT}; hash: number; patience: number; credit: number; end: number; failed: ${failed} };`
  })
}

function parameters(scope: Scope, input = ANY_INPUT): string {
  return `memos${scope.ts(`: ${memoType(scope)}[]`)}, input${scope.ts(`: ${input}`)}`
}

export function writeMemos(scope: Scope, speculation: Speculation): string {
  return scope.declare(speculation, 'memos', (name, own) => `const ${name}${own.ts(`: ${memoType(own)}[]`)} = [];`)
}

/**
 * Whether two inputs are the same. Comparing strings of one length reads as far as they agree, each time. An engine
 * interns a string that has served as the name of a property, and from then on compares it by its address.
 */
function isSame(scope: Scope): string {
  return scope.declare(
    'same',
    'same',
    (name, { ts }) => `function ${name}(a${ts(`: ${ANY_INPUT}`)}, b${ts(`: ${ANY_INPUT}`)})${ts(': boolean')} {
  if (a.length !== b.length) return false;
  if (typeof a === "string" && typeof b === "string") {
    ({}).propertyIsEnumerable(a);
    ({}).propertyIsEnumerable(b);
  }
  return a === b;
}`,
  )
}

/** By the hash of an input whose memo has expired, the patience of its next memo. */
function patienceByHash(scope: Scope): string {
  const type = ': { [hash: number]: number | undefined }'
  return scope.declare('patience', 'patience', (name, { ts }) => `let ${name}${ts(type)} = {};`)
}

function counter(scope: Scope, stem: string): string {
  return scope.declare(stem, stem, (name) => `let ${name} = 0;`)
}

/**
 * Finds the memo of an input, and charges each of the others that input's length. A memo expires when it has been
 * charged more than its patience since it was last found.
 *
 * Nothing tells an input that was abandoned from one that waits for its turn, until it comes back. So the patience
 * starts at the input's own length, which frees it soon, and doubles with each expiry, so that one which keeps coming
 * back is learnt only a few times.
 */
function recall(scope: Scope): string {
  return scope.declare('recall', 'recall', (name, own) => {
    const result = own.ts(`: ${memoType(own)} | undefined`)
    return `function ${name}(${parameters(own)})${result} {
  let found${result};
  for (let i = 0; i < memos.length; i++) {
    const memo = memos[i]${own.bang};
    if (${isSame(own)}(memo.input, input)) {
      memo.credit = memo.patience;
      found = memo;
    } else if ((memo.credit -= input.length) < 0) {
      memos.splice(i--, 1);
      if (++${counter(own, 'expiries')} % ${EXPIRIES} === 0) ${patienceByHash(own)} = {};
      ${patienceByHash(own)}[memo.hash] = 2 * memo.patience;
    }
  }
  return found;
}`
  })
}

/**
 * All inputs share the count of wasted work. A new memo takes only its input's length out of it, so short inputs cannot
 * keep a long one from getting its own.
 */
export function writeWaste(name: string, scope: Scope, reader: string, stringsOnly: boolean): string {
  const { ts } = scope
  const wasted = counter(scope, 'wasted')
  // Another object with `charCodeAt` could change.
  const guard = stringsOnly ? 'typeof input !== "string" || ' : ''
  return `function ${name}(${parameters(scope, inputType(reader))}, length${ts(': number')})${ts(': void')} {
  if (${guard}${recall(scope)}(memos, input) || (${wasted} += length) <= input.length) return;
  ${wasted} -= input.length;
  let hash = input.length;
  for (let at = 0; at < input.length; at++) hash = (31 * hash + ${writeRead(scope, reader, 'input', 'at')}) | 0;
  if (memos.length === ${INPUTS}) memos.sort((a, b) => b.input.length - a.input.length).pop();
  const patience = ${patienceByHash(scope)}[hash] || input.length;
  memos.push({ input, hash, patience, credit: patience, end: 0, failed: [] });
}`
}

export function writeUpdate(name: string, scope: Scope, kind: 'forget' | 'tokenStarts' | 'tokenEnds'): string {
  const drop = 'memos.splice(memos.indexOf(memo), 1);'
  const update = {
    forget: `if (memo) ${drop}`,
    tokenStarts: `if (memo && memo.end !== cursor) ${drop}`,
    tokenEnds: 'if (memo) memo.end = cursor;',
  }
  const cursor = kind === 'forget' ? '' : `, cursor${scope.ts(': number')}`
  return `function ${name}(${parameters(scope)}${cursor})${scope.ts(': void')} {
  const memo = ${recall(scope)}(memos, input);
  ${update[kind]}
}`
}

/** The first pass leaves notes as if the attempt failed. If it matches, a second pass takes them back. */
export function writeReach(name: string, scope: Scope, speculation: Speculation): string {
  const { ts, bang } = scope
  const { reader, classes, width, next } = speculation
  const [classTable, nextTable] = [classes.table, next].map((each) => writeTable(scope, each))
  const number = ts(': number')
  return `function ${name}(input${ts(`: ${inputType(reader)}`)}, start${number}, first${number})${number} {
  const memo = ${recall(scope)}(${writeMemos(scope, speculation)}, input);
  if (!memo) return input.length + 1;
  for (let note = 1; ; note = 0) {
    let at = start, state = first;
    for (; state > 1; at++) {
      if (at % ${STRIDE} === 0) {
        const notes = memo.failed[state] || (memo.failed[state] = new ${scope.global('Uint8Array')}(input.length / ${STRIDE} + 1));
        if (note && notes[at / ${STRIDE}]) return -1;
        notes[at / ${STRIDE}] = note;
      }
      const unit = at < input.length ? ${writeRead(scope, reader, 'input', 'at')} : -1;
      state = ${nextTable}[(state - 2) * ${width} + (unit < 0 ? ${width - 1} : unit < ${classes.size} ? ${classTable}[unit]${bang} : ${classes.rest})]${bang};
    }
    if (state === 0) return -1;
    if (!note) return at;
  }
}`
}
