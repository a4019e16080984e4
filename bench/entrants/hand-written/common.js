// What the hand-written scanners share. load.js copies it into each, so every scanner has its own type feedback.
//
// No read goes past the end of the input, since that would deoptimise the function, and nothing is allocated. A
// `skip…` function returns the end of what it skips, or -1 if that is not closed.

export const at = (input, i) => (i < input.length ? input.charCodeAt(i) : -1)
export const isDigit = (code) => code >= 48 && code <= 57
export const isHex = (code) => isDigit(code) || ((code | 32) >= 97 && (code | 32) <= 102)

export function skipSpace(input, i) {
  for (; i < input.length; i++) {
    const code = input.charCodeAt(i)
    if (code !== 32 && code !== 10 && code !== 9 && code !== 13) break
  }
  return i
}

export function skipDigits(input, i) {
  while (isDigit(at(input, i))) i++
  return i
}

export function skipExponent(input, i) {
  if ((at(input, i) | 32) !== 101) return i
  const sign = at(input, i + 1)
  const first = sign === 43 || sign === 45 ? i + 2 : i + 1
  return isDigit(at(input, first)) ? skipDigits(input, first + 1) : i
}

export function skipDecimal(input, i) {
  i = skipDigits(input, i)
  return skipExponent(input, at(input, i) === 46 ? skipDigits(input, i + 1) : i)
}

/** Returns `i` unless `0x` and a digit stand there. */
export function skipHex(input, i) {
  if (input.charCodeAt(i) !== 48 || (at(input, i + 1) | 32) !== 120 || !isHex(at(input, i + 2))) return i
  i += 3
  while (isHex(at(input, i))) i++
  return i
}

export function skipQuoted(input, i, quote) {
  while (i < input.length) {
    const code = input.charCodeAt(i++)
    if (code === quote) return i
    if (code === 92) i++
    else if (code === 10) break
  }
  return -1
}

export function skipLine(input, i) {
  const end = input.indexOf('\n', i)
  return end < 0 ? input.length : end
}

export function skipComment(input, i) {
  const end = input.indexOf('*/', i)
  return end < 0 ? -1 : end + 2
}

/** For each ASCII character of a word, the character that keywords spell it with; 0 for all others. */
export function wordTable(pattern, ignoreCase) {
  const table = new Uint8Array(128)
  for (let code = 0; code < 128; code++) {
    if (pattern.test(String.fromCharCode(code))) table[code] = ignoreCase && code >= 65 && code <= 90 ? code | 32 : code
  }
  return table
}

const SLOTS = 1024

/** An open-addressed table. A slot holds the offset in `text` of a keyword's kind, its length and its letters. */
export function keywordTable(keywords) {
  const slots = new Uint16Array(SLOTS)
  const text = [0]
  for (const [word, kind] of keywords) {
    const offset = text.push(kind, word.length) - 2
    let hash = 0
    for (let i = 0; i < word.length; i++) {
      text.push(word.charCodeAt(i))
      hash = (Math.imul(hash, 31) + word.charCodeAt(i)) | 0
    }
    while (slots[hash & (SLOTS - 1)] !== 0) hash++
    slots[hash & (SLOTS - 1)] = offset
  }
  return [slots, Uint8Array.from(text)]
}

/** Hashes a word while it looks for its end, so most names are known not to be keywords without a second look. */
export function scanWord(record, input, start, letters, slots, text, otherwise) {
  let hash = 0
  let end = start
  for (; end < input.length; end++) {
    const code = input.charCodeAt(end)
    const letter = code < 128 ? letters[code] : 0
    if (letter === 0) break
    hash = (Math.imul(hash, 31) + letter) | 0
  }
  record.yycursor = end
  const length = end - start
  for (let offset; (offset = slots[hash & (SLOTS - 1)]) !== 0; hash = (hash + 1) | 0) {
    if (text[offset + 1] !== length) continue
    let i = 0
    while (i < length && text[offset + 2 + i] === letters[input.charCodeAt(start + i)]) i++
    if (i === length) return text[offset]
  }
  return otherwise
}
