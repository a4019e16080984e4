import { distance } from 'fastest-levenshtein'

/** A sentence to append to a message about an unknown name, or nothing when no known name is near. */
export function didYouMean(name: string, known: Iterable<string>): string {
  if (name.length > 100) return ''
  let nearest: string | undefined
  let shortest = Math.max(2, name.length / 3) + 1
  for (const candidate of known) {
    const edits = distance(name.toLowerCase(), candidate.toLowerCase())
    if (edits < shortest && edits < name.length) [nearest, shortest] = [candidate, edits]
  }
  return nearest === undefined ? '' : `; did you mean \`${nearest}\`?`
}
