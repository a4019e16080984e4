// Reads the code frames in a host's message. Each host draws its own, but all have numbered rows and a mark under one.

/** A place that a message points at, in code that some tool was working on. */
export interface Sighting {
  /** The lines that are shown, by their number from 1. */
  readonly rows: ReadonlyMap<number, string>
  readonly line: number
  /** The text of that line before the place. Hosts differ in how they show white space, so only the rest counts. */
  readonly before: string
}

export interface Frame {
  /** Its lines in the message are `first` ≤ i < `end`. */
  readonly first: number
  readonly end: number
  /** The file that its heading names, if it has one. */
  readonly name: string | undefined
  readonly marks: readonly (Sighting & { label?: string })[]
  /** The remarks that stand inside its box. */
  readonly notes: readonly string[]
}

const ROW = /^([\s│>]*(\d+)(?::(?= |$)| +[|│](?: *[╭├╰│]─?▶?(?= ))?))(.*)$/
const MARK = /^([\s│|:·╵]*)[\^~─┬][\s^~─┬│]*$/
const HEADING = /^[\s│]*(?:╭─|,-)\[ ?(?:(.*):)?\d+:\d+ ?\]$/
const LABEL = /^[\s│·]*╰─+ (.*)$/
const BORDER = /^[\s│|]*(?:[─]+╯|╰─+|`-+|[│|┆·])\s*$/
const NOTE = /^\s+│ ((?:Help|Note)\b.*)$/

export function findFrames(lines: readonly string[]): Frame[] {
  const frames: Frame[] = []
  for (let first = 0; first < lines.length; first++) {
    const frame = readFrame(lines, first)
    if (!frame) continue
    frames.push(frame)
    first = frame.end - 1
  }
  return frames
}

function readFrame(lines: readonly string[], first: number): Frame | undefined {
  const heading = HEADING.exec(lines[first]!)
  if (!heading && !ROW.test(lines[first]!)) return undefined
  const rows = new Map<number, string>()
  const marks: (Sighting & { label?: string })[] = []
  const notes: string[] = []
  let row: RegExpExecArray | undefined
  let end = heading ? first + 1 : first
  for (; end < lines.length; end++) {
    const text = lines[end]!
    const [next, mark, label, note] = [ROW, MARK, LABEL, NOTE].map((pattern) => pattern.exec(text))
    if (next) {
      row = next
      rows.set(Number(row[2]), row[3]!)
      // A range over several lines has an arrow at its first, in place of a mark.
      if (row[1]!.endsWith('╭─▶')) marks.push({ rows, line: Number(row[2]), before: '' })
    } else if (mark && row)
      marks.push({ rows, line: Number(row[2]), before: row[0].slice(row[1]!.length, mark[1]!.length) })
    else if (label && marks.length > 0) marks.at(-1)!.label ??= label[1]!
    else if (label ?? note) notes.push((label ?? note)![1]!)
    else if (!BORDER.test(text)) break
  }
  return marks.length > 0 ? { first, end, name: heading?.[1], marks, notes } : undefined
}
