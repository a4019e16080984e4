import type { Span } from '../../../base/source/file.ts'
import type { Node } from '../graph.ts'
import type { Operation } from '../operations.ts'
import type { CodeValue } from '../values.ts'

/** A state of direct code that is about to read, with the ways on from it. */
export interface DirectRead {
  readonly state: number
  readonly span: Span
  /** Reads a code unit and follows its transition. */
  consume(): Node
  /** Ends the token for want of a transition. */
  stop(): Node
  /** Follows the transition on `$`, or stops. */
  atEnd(): Node
  /** Leaves the rest of the token to the tables. */
  handOver(): Node
}

/** The same in the loop that runs the tables, for whichever state it is in. */
export interface TableRead {
  readonly span: Span
  /** Follows the transition on the code unit that has been read, or that on `$`. */
  readonly onUnit: Node
  readonly onEnd: Node
  readonly stop: Node
  /** Starts the state anew. */
  readonly again: Node
  /** Tests for a property of the current state. */
  flag(has: (state: number) => unknown): CodeValue
  /** Looks up a number of the current state. */
  column(stem: string, valueOf: (state: number) => number): CodeValue
  /** What a push scanner stores to resume here. */
  stored(): CodeValue
}

/** How a scanner learns that its input has ended: all that direct code, tables and actions do differently for that. */
export interface EndMethod {
  /** Loads the code unit at the cursor. */
  peek(): Operation
  /** Wraps the read of a state in the checks that come before it. */
  readDirectly(read: DirectRead): Node
  readInTables(read: TableRead): Node
  /** Whether a state's loop needs no more than `nextRound` between two reads. */
  isBare(state: number): boolean
  nextRound?(read: DirectRead, next: Node): Node
  /** Whether a loop may search the input up to its length. */
  readonly searches?: boolean
  /** Whether direct code hands tokens to the tables in any state. */
  readonly handsOver?: boolean
  /** What runs on entering a state of direct code. */
  arrive?(state: number, stored: () => CodeValue): Operation[]
  /** Whether a state may leave its checks to another that it tunnels into. */
  mayTunnel?(state: number, other: number): boolean
  /** The symbols that may turn out to be the end once they are read, and the check for that. */
  suspects?(state: number): readonly number[]
  checkSuspect?(read: DirectRead, transition: Node, tunnels: boolean): Node
  /** What runs when a push scanner resumes, and before the action of a rule. */
  resume?(): Operation[]
  matched?(rule: number): Operation[]
}
