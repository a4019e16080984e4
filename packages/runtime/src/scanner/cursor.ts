import type { Cursor } from '../text/cursor.ts'
import type { Input } from '../text/input.ts'
import { isSuspended, stallGuard, type Scanner, type ScanState } from './record.ts'

export class ScannerCursor<Type> implements Cursor<Type> {
  readonly state: ScanState<Input>
  private readonly scan: Scanner<Type, ScanState<Input>>
  private readonly isWhole: boolean
  private guard: (() => void) | undefined

  /** If the buffer `isWhole`, a push scanner that asks for input is resumed without any, which tells it the end. */
  constructor(scan: Scanner<Type, never>, state: ScanState<Input>, isWhole: boolean) {
    this.state = state
    this.scan = scan as Scanner<Type, ScanState<Input>>
    this.isWhole = isWhole
  }

  get start(): number {
    return this.state.start
  }

  get end(): number {
    return this.state.yycursor
  }

  next(): Type | undefined {
    const { state } = this
    const scan = this.scan
    const before = state.yycursor
    if (!isSuspended(state)) state.start = before
    let type = scan(state)
    while (isSuspended(state)) {
      if (!this.isWhole) return undefined
      this.checkProgress()
      type = scan(state)
    }
    if (state.yycursor <= before && type !== undefined) this.checkProgress()
    return type
  }

  private checkProgress(): void {
    ;(this.guard ??= stallGuard(this.state))()
  }
}
