import type { Primitive } from '../data.ts'

/** Global functions that take primitives and give one, in a time that their length bounds. */
export const ON_PRIMITIVES: ReadonlyMap<string, (...given: never[]) => Primitive> = new Map(
  Object.entries({
    Number,
    parseInt,
    parseFloat,
    isNaN,
    'Number.parseInt': parseInt,
    'Number.parseFloat': parseFloat,
    'Number.isNaN': Number.isNaN,
    'Number.isInteger': Number.isInteger,
    'String.fromCharCode': String.fromCharCode,
    'String.fromCodePoint': String.fromCodePoint,
    'Math.abs': Math.abs,
    'Math.ceil': Math.ceil,
    'Math.floor': Math.floor,
    'Math.max': Math.max,
    'Math.min': Math.min,
    'RegExp.escape': escapeForRegExp,
  }),
)

/** The globals that can be named. Some, such as `JSON.parse`, cannot be called, and are here as what moo's `value` takes. */
export const GLOBAL_NAMES: ReadonlySet<string> = new Set([
  ...ON_PRIMITIVES.keys(),
  ...'Array BigInt Boolean JSON JSON.parse Map Math Object RegExp Set String String.raw'.split(' '),
  ...['from', 'isArray', 'of'].map((name) => `Array.${name}`),
  ...'assign create entries freeze fromEntries hasOwn keys seal values'.split(' ').map((name) => `Object.${name}`),
])

/** `RegExp.escape`, which older engines lack. */
function escapeForRegExp(text: Primitive): string {
  return String(text).replace(/^[\da-zA-Z]|[\^$\\.*+?()[\]{}|/,\-=<>#&!%:;@~'`"\s\p{Cs}]/gu, (character) => {
    if ('^$\\.*+?()[]{}|/'.includes(character)) return `\\${character}`
    const control = 'tnvfr'['\t\n\v\f\r'.indexOf(character)]
    const digits = character.charCodeAt(0).toString(16)
    return `\\${control ?? (digits.length === 2 ? `x${digits}` : `u${digits}`)}`
  })
}
