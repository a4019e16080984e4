// An explanation is text, in which the places of rules are to become links. They stand between two NULs, a character
// that the wording writes as an escape wherever it quotes the user's own text.
import type { Place } from './spec-line.ts'

export const markPlace = ({ line, column }: Place): string => `\0${line}:${column}\0`

export function splitAtPlaces(text: string): (string | Place)[] {
  return text.split('\0').map((part, i) => {
    if (i % 2 === 0) return part
    const [line, column] = part.split(':').map(Number) as [number, number]
    return { line, column }
  })
}
