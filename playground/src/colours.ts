// Gives each type of token a look of its own. Only about seven hues can be told apart in small text, so further types
// get them again in another shape, such as with a line below. The style sheet makes a light and a dark colour of each hue.
import { isErrorType } from './tokens.ts'

/** The attributes of an element that shows a type. */
export type Look = Readonly<Record<'class' | 'style', string>>

/** In degrees of OKLCH: blue, pink, orange, purple, green, teal and yellow. Red is kept for errors. */
const HUES = [255, 345, 58, 298, 145, 195, 104]
const SHAPES = ['tinted', 'underlined', 'solid', 'outlined']
/** Once each hue has had each shape, hues stray by up to this many degrees. */
const DRIFT = 20

const inEachShape = (colour: string): Look[] =>
  SHAPES.map((shape) => ({ class: `token ${shape} ${colour}`, style: '' }))

const RESERVED = [
  { isFor: isErrorType, looks: inEachShape('colour-error') },
  { isFor: (type: string) => /comment|space/i.test(type), looks: inEachShape('colour-quiet') },
]

function lookAt(index: number): Look {
  const round = Math.floor(index / HUES.length)
  // The sine of a whole number never repeats, so neither does a hue.
  const hue = HUES[index % HUES.length]! + DRIFT * Math.sin(Math.floor(round / SHAPES.length))
  return { class: `token ${SHAPES[round % SHAPES.length]}`, style: `--hue: ${hue}` }
}

const keyOf = (look: Look): string => `${look.class} ${look.style}`

/** A type keeps the look that it had `before`. One that is gone, such as a half-typed name, leaves its look to others. */
export function assignLooks(types: ReadonlySet<string>, before: ReadonlyMap<string, Look>): Map<string, Look> {
  const looks = new Map([...before].filter(([type]) => types.has(type)))
  const taken = new Set(Array.from(looks.values(), keyOf))
  const isFree = (look: Look): boolean => !taken.has(keyOf(look))
  let next = 0
  for (const type of types) {
    if (looks.has(type)) continue
    let look = RESERVED.find((each) => each.isFor(type))?.looks.find(isFree)
    while (!look || !isFree(look)) look = lookAt(next++)
    looks.set(type, look)
    taken.add(keyOf(look))
  }
  return looks
}
