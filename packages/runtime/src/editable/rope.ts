import { LineCounter, type Position } from '../text/line-counter.ts'
import { replace, treeOf, type Tree } from './tree.ts'

/** An edit copies the pieces that it touches. */
const LONGEST_PIECE = 2048
/** One that is left shorter takes in its neighbours. */
const SHORTEST_PIECE = 512

const ORIGIN: Position = { line: 1, column: 1 }

/** What a node's text does to a run that passes all of it: its last state, and its longest match in there, if any. */
export interface Passage {
  readonly state: number
  readonly accepted: number
  readonly end: number
}

export class TextTree implements Tree<TextTree> {
  readonly left: TextTree | undefined
  readonly right: TextTree | undefined
  readonly height: number
  readonly length: number
  /** The text of a leaf. A CRLF is never split between two. */
  readonly piece: string
  /** The position of its end, counted from its start, once that has been needed. */
  end: Position | undefined
  /** By the state in which a long match has entered it. A text belongs to one document, and so to one automaton. */
  passages: Map<number, Passage> | undefined

  constructor(piece: string, left?: TextTree, right?: TextTree) {
    this.left = left
    this.right = right
    this.height = left ? Math.max(left.height, right!.height) + 1 : 0
    this.length = left ? left.length + right!.length : piece.length
    this.piece = piece
    this.end = this.passages = undefined
  }

  join(right: TextTree): TextTree {
    return new TextTree('', this, right)
  }
}

/** A text that is cheap to change anywhere. A change gives a new rope. */
export class Rope {
  readonly length: number
  readonly tree: TextTree | undefined
  /** The text in one string, until it is changed. */
  private readonly whole: string | undefined
  /** The lines of the piece that was last asked about. */
  private counted: { leaf: TextTree; lines: LineCounter } | undefined = undefined

  private constructor(tree: TextTree | undefined, whole?: string) {
    this.whole = whole
    this.length = tree?.length ?? 0
    this.tree = tree
  }

  static from(text: string): Rope {
    return new Rope(treeOf(cut(text).map((piece) => new TextTree(piece))), text)
  }

  slice(from: number, to: number): string {
    return this.whole?.slice(from, to) ?? (this.tree ? sliceOf(this.tree, from, to) : '')
  }

  replace(from: number, to: number, insert: string): Rope {
    // A CR and an LF may meet at either end, so the code unit beyond each belongs to the change.
    const first = this.pieceAt(from - 1)
    const last = to < first.start + first.piece.length ? first : this.pieceAt(to)
    let { start } = first
    let end = last.start + last.piece.length
    let text = first.piece.slice(0, from - start) + insert + last.piece.slice(to - last.start)
    if (text.length < SHORTEST_PIECE) {
      const [before, after] = [
        start > 0 ? this.pieceAt(start - 1).piece : '',
        end < this.length ? this.pieceAt(end).piece : '',
      ]
      text = before + text + after
      start -= before.length
      end += after.length
    }
    const pieces = cut(text)
    const leaves = pieces.map((piece) => new TextTree(pieces.length > 1 ? copyOf(piece) : piece))
    return new Rope(replace(this.tree, start, end, treeOf(leaves)))
  }

  locate(offset: number): Position {
    let position = ORIGIN
    let tree = this.tree
    if (!tree) return { ...position }
    while (tree.left) {
      const { left, right }: TextTree = tree
      const isRight: boolean = offset >= left!.length
      if (isRight) {
        position = advance(position, endOf(left!))
        offset -= left!.length
      }
      tree = isRight ? right! : left!
    }
    if (this.counted?.leaf !== tree) this.counted = { leaf: tree, lines: new LineCounter(tree.piece) }
    return advance(position, this.counted.lines.locate(offset))
  }

  /** The piece that holds an offset, or is nearest to it. */
  private pieceAt(offset: number): { start: number; piece: string } {
    let start = 0
    let tree = this.tree
    while (tree?.left) {
      const middle: number = start + tree.left.length
      if (offset >= middle) start = middle
      tree = offset >= middle ? tree.right : tree.left
    }
    return { start, piece: tree?.piece ?? '' }
  }
}

/** Into pieces of about the same length. */
function cut(text: string): string[] {
  const size = Math.ceil(text.length / Math.ceil(text.length / LONGEST_PIECE))
  const pieces: string[] = []
  for (let start = 0, end = 0; start < text.length; start = end) {
    end = start + size
    if (end < text.length && text.startsWith('\r\n', end - 1)) end++
    pieces.push(text.slice(start, end))
  }
  return pieces
}

/** An engine may keep a slice as a view, which would hold all of a large paste for as long as any of it is left. */
function copyOf(piece: string): string {
  return [piece.slice(0, 1), piece.slice(1)].join('')
}

function sliceOf({ left, right, piece }: TextTree, from: number, to: number): string {
  if (!left) return piece.slice(Math.max(from, 0), to)
  if (to <= left.length) return sliceOf(left, from, to)
  const rest = sliceOf(right!, from - left.length, to - left.length)
  return from >= left.length ? rest : sliceOf(left, from, to) + rest
}

function endOf(tree: TextTree): Position {
  const { left, right, piece } = tree
  return (tree.end ??= left ? advance(endOf(left), endOf(right!)) : new LineCounter(piece).locate(piece.length))
}

/** Where a position in a text is, if that text starts at `start`. */
function advance(start: Position, { line, column }: Position): Position {
  return { line: start.line + line - 1, column: line > 1 ? column : start.column + column - 1 }
}
