/** The entries of a sparse row, by ascending column. */
export type Row = readonly number[]

/** How far the search for a gap goes before a row is appended, which keeps packing linear. */
const PATIENCE = 400

/**
 * Slides the rows into one vector like combs, so that no two entries meet. Returns where each row starts. Rows that are one
 * object have one shape, and the search for each goes on from where the last one was put.
 */
export function packRows(rows: readonly Row[]): { bases: Int32Array; length: number } {
  const bases = new Int32Array(rows.length)
  const taken = new Uint8Array(rows.reduce((sum, row) => sum + (row.at(-1) ?? 0) + 1, PATIENCE))
  const resumeAt = new Map<Row, number>()
  let firstFree = 0
  let length = 0
  for (const index of rows.map((_, i) => i).sort((a, b) => rows[b]!.length - rows[a]!.length || a - b)) {
    const row = rows[index]!
    if (row.length === 0) continue
    let base = Math.max(resumeAt.get(row) ?? 0, firstFree - row[0]!)
    for (let tries = 0; !fits(taken, row, base); tries++)
      base = tries === PATIENCE ? Math.max(base + 1, length - row.at(-1)!) : base + 1
    bases[index] = base
    resumeAt.set(row, base + 1)
    length = Math.max(length, base + row.at(-1)! + 1)
    for (let i = 0; i < row.length; i++) taken[base + row[i]!] = 1
    firstFree = Math.max(firstFree, base)
    while (taken[firstFree]) firstFree++
  }
  return { bases, length }
}

function fits(taken: Uint8Array, row: Row, base: number): boolean {
  for (let i = 0; i < row.length; i++) if (taken[base + row[i]!]) return false
  return true
}
