import { isContinuationByte, maySecond, sequenceLength } from './characters.ts'
import { unitIn, type TextWindow } from './window.ts'

/** The count is noted at every multiple of this, so that no answer is far from a known one. */
const STRIDE = 256

/**
 * How many UTF-16 code units a byte adds to the decoded text before it. As in `TextDecoder`, the start of a character that
 * is cut short is one U+FFFD, and so is any other malformed byte.
 */
function unitsOfByte(window: TextWindow, offset: number): number {
  let lead = offset
  let byte = unitIn(window, lead)
  while (isContinuationByte(byte) && offset - lead < 3) byte = unitIn(window, --lead)
  const index = offset - lead
  const goesOn = index > 0 && index < sequenceLength(byte) && maySecond(byte, unitIn(window, lead + 1))
  // The fourth byte adds the second half of a surrogate pair.
  return goesOn && index < 3 ? 0 : 1
}

/** Counts the UTF-16 code units before offsets in UTF-8. */
export class ByteColumns {
  /** The counts at the multiples of `STRIDE` that have been passed, from the `firstMilestone`th on. */
  private readonly milestones = [0]
  private firstMilestone = 0
  /** The last answer. In a stream, it is never before the window. */
  private offset = 0
  private units = 0

  unitsBefore(window: TextWindow, offset: number): number {
    const milestones = this.milestones
    const index = Math.min(Math.floor(offset / STRIDE) - this.firstMilestone, milestones.length - 1)
    const nearest = STRIDE * (this.firstMilestone + index)
    if (nearest >= window.first && offset - nearest < Math.abs(offset - this.offset)) {
      this.offset = nearest
      this.units = milestones[index]!
    }
    while (this.offset > offset) this.units -= unitsOfByte(window, --this.offset)
    while (this.offset < offset) {
      this.units += unitsOfByte(window, this.offset++)
      if (this.offset === STRIDE * (this.firstMilestone + milestones.length)) milestones.push(this.units)
    }
    return this.units
  }

  /** Prepares for a window that starts at `offset`. */
  forgetBefore(window: TextWindow, offset: number): void {
    this.unitsBefore(window, offset)
    this.firstMilestone += this.milestones.splice(0, Math.floor(offset / STRIDE) - this.firstMilestone).length
  }
}
