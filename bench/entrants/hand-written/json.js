/* global kind */
import { at, isDigit, isHex, skipDigits, skipExponent, skipSpace } from './common.js'

function skipString(input, i) {
  while (i < input.length) {
    const code = input.charCodeAt(i++)
    if (code === 34) return i
    if (code < 32) break
    if (code !== 92) continue
    const escaped = at(input, i++)
    if (escaped === 117) {
      for (const end = i + 4; i < end; i++) if (!isHex(at(input, i))) return -1
    } else if (escaped < 0 || !'"\\/bfnrt'.includes(input[i - 1])) break
  }
  return -1
}

function skipNumber(input, i) {
  const first = at(input, i)
  if (!isDigit(first)) return -1
  i = first === 48 ? i + 1 : skipDigits(input, i + 1)
  if (at(input, i) === 46 && isDigit(at(input, i + 1))) i = skipDigits(input, i + 2)
  return skipExponent(input, i)
}

// prettier-ignore
export function next(record) {
  const { yyinput: input, yycursor: start } = record
  if (start >= input.length) return 0
  let end = start + 1
  let token = kind('OTHER')
  switch (input.charCodeAt(start)) {
    case 34: end = skipString(input, end); token = kind('STRING'); break
    case 58: token = kind(':'); break
    case 44: token = kind(','); break
    case 123: token = kind('{'); break
    case 125: token = kind('}'); break
    case 91: token = kind('['); break
    case 93: token = kind(']'); break
    case 9: case 10: case 13: case 32: end = skipSpace(input, end); token = kind('SPACE'); break
    case 45: end = skipNumber(input, end); token = kind('NUMBER'); break
    case 48: case 49: case 50: case 51: case 52: case 53: case 54: case 55: case 56: case 57:
      end = skipNumber(input, start); token = kind('NUMBER'); break
    case 116: if (input.startsWith('true', start)) { end += 3; token = kind('true') } break
    case 102: if (input.startsWith('false', start)) { end += 4; token = kind('false') } break
    case 110: if (input.startsWith('null', start)) { end += 3; token = kind('null') } break
  }
  record.yycursor = end < 0 ? start + 1 : end
  return end < 0 ? kind('OTHER') : token
}
