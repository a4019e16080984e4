import type { Analysed } from '../analyses/check.ts'
import { findMemoStates } from '../analyses/rollback.ts'
import { testOf, type Test } from './flow/graph.ts'
import { CURSOR } from './input.ts'
import type { ModuleData } from './module-data.ts'

/** Backtracking over fewer code units than this is bounded work, and not worth a table the size of the input. */
const LONG_ROLLBACK = 32
/** How many inputs one block can scan in turn without losing what it has learnt about each. */
const INPUTS = 4

/**
 * The code of linear-time mode.
 *
 * A state that is reached twice at one position failed the first time: had it led to a match, scanning would have gone
 * on beyond that position. So a state only marks its visits. That holds while each token starts where the last one
 * ended, on the same input; otherwise the marks are dropped. A string cannot change, so it may also skip ahead.
 */
export class MemoCode {
  /** The index of each state that marks its visits. */
  readonly states: ReadonlyMap<number, number>
  private readonly data: ModuleData
  private readonly isString: boolean
  private readonly list: string

  constructor({ settings, automaton, fallbacks }: Analysed, isString: boolean, data: ModuleData) {
    const states = settings.linearTime ? findMemoStates(automaton.dfa, fallbacks) : []
    this.states = new Map(states.map((state, index) => [state, index]))
    this.data = data
    this.isString = isString
    this.list = this.isOn ? this.define() : ''
  }

  get isOn(): boolean {
    return this.states.size > 0
  }

  /** At the start of a token. */
  recall(): string[] {
    const skipped = this.isString ? `${CURSOR} < yy_memo.end` : `${CURSOR} !== yy_memo.end`
    if (!this.isOn) return []
    return [
      `yy_memo = ${this.list}.length > 0 ? yy_recall(${this.list}, yy_input, ${CURSOR}) : undefined;`,
      `if (yy_memo && (${skipped} || ${CURSOR} >= yy_limit)) yy_memo = void ${this.list}.splice(${this.list}.indexOf(yy_memo), 1);`,
    ]
  }

  /** Marks a visit, and tests whether it is the second. */
  seenBefore(index: number | string): Test {
    return testOf(`yy_memo !== undefined && yy_visit(yy_memo.seen, ${CURSOR} * ${this.states.size} + ${index})`)
  }

  beforeRestore(): string[] {
    if (!this.isOn) return []
    return [
      `if (${CURSOR} - yy_marker > ${LONG_ROLLBACK}) yy_memo ??= yy_remember(${this.list}, yy_input, (yy_limit + 1) * ${this.states.size});`,
    ]
  }

  /** At the end of a token, with `context` code units of trailing context still to give back. */
  tokenEnds(context: number): string[] {
    if (!this.isOn) return []
    const { size } = this.states
    const forget = `if (yy_memo) yy_forget(yy_memo.seen, (${CURSOR} - ${context}) * ${size}, ${CURSOR} * ${size});`
    return context === 0
      ? [`if (yy_memo) yy_memo.end = ${CURSOR};`]
      : [forget, `if (yy_memo) yy_memo.end = ${CURSOR} - ${context};`]
  }

  locals(): [name: string, value: string][] {
    return [['yy_memo', `undefined${this.data.ts(' as yy_Memo | undefined')}`]]
  }

  private define(): string {
    const { data } = this
    const ts = (text: string): string => data.ts(text)
    const [memos, input, seen] = [`memos${ts(': yy_Memo[]')}`, `input${ts(': unknown')}`, `seen${ts(': Uint8Array')}`]
    data.define('yy_Memo', () => 'type yy_Memo = { input: unknown; end: number; misses: number; seen: Uint8Array };')
    data.define(
      'yy_recall',
      () => `function yy_recall(${memos}, ${input}, cursor${ts(': number')})${ts(': yy_Memo | undefined')} {
  // Telling two long strings apart takes long, so a memo that does not fit the cursor gets only a few tries.
  const fits = (each${ts(': yy_Memo')}) => each.end === cursor || (each.end < cursor && each.misses++ < 8);
  const memo = memos.find((each) => (typeof input !== "string" || fits(each)) && each.input === input);
  if (!memo) return undefined;
  // Keeping this very string makes the next comparison one of pointers.
  memo.input = input;
  memo.misses = 0;
  return memo;
}`,
    )
    data.define(
      'yy_remember',
      () => `function yy_remember(${memos}, ${input}, bits${ts(': number')})${ts(': yy_Memo')} {
  const memo = { input, end: 0, misses: 0, seen: new Uint8Array(Math.ceil(bits / 8)) };
  if (memos.unshift(memo) > ${INPUTS}) memos.pop();
  return memo;
}`,
    )
    data.define(
      'yy_visit',
      () => `function yy_visit(${seen}, bit${ts(': number')})${ts(': boolean')} {
  const at = Math.floor(bit / 8), before = seen[at]${data.bang};
  return before === (seen[at] = before | (1 << (bit & 7)));
}`,
    )
    data.define(
      'yy_forget',
      () => `function yy_forget(${seen}, from${ts(': number')}, to${ts(': number')})${ts(': void')} {
  for (let bit = from; bit < to; bit++) seen[Math.floor(bit / 8)]${data.bang} &= ~(1 << (bit & 7));
}`,
    )
    const name = data.freshName('memos')
    return data.define(name, () => `const ${name}${ts(': yy_Memo[]')} = [];`)
  }
}
