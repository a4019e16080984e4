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

/**
 * Whether two names differ by no more than a slip: in case, in one letter, or in the order of two. Short names and
 * numbered ones differ that little on purpose.
 */
export function isTypoOf(name: string, other: string): boolean {
  if (name === other || Math.max(name.length, other.length) < 4) return false
  const [a, b] = [name.toLowerCase(), other.toLowerCase()]
  if (a === b) return true
  if (Math.abs(a.length - b.length) > 1 || a.replace(/\d+/g, '') === b.replace(/\d+/g, '')) return false
  const at = [...a].findIndex((letter, index) => letter !== b[index])
  return distance(a, b) === 1 || a === `${b.slice(0, at)}${b[at + 1]}${b[at]}${b.slice(at + 2)}`
}
