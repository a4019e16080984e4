import type { Scan } from '../scan/scan.ts'

/** After backing up this far, it pays to read the text again with the kernel or the tight loop. */
const FAR = 1000
/** They leave no notes and may read all of it in vain again, so that happens only this often. */
const MOST_FORGOTTEN = 4

export function forgetFarHorizon(scan: Scan): void {
  if (scan.horizon - scan.at <= FAR) return
  scan.forgotten = (scan.forgotten ?? 0) + 1
  if (scan.forgotten <= MOST_FORGOTTEN) scan.horizon = 0
}
