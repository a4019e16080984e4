const GAP = /(?:\s+|\/\/.*|\/\*[^]*?\*\/)/y
const NAME = /[\p{ID_Start}$_][\p{ID_Continue}$.:-]*/uy

function after(pattern: RegExp, text: string, at: number): number {
  pattern.lastIndex = at
  return pattern.test(text) ? pattern.lastIndex : at
}

function skipGaps(text: string, at: number): number {
  for (let end; (end = after(GAP, text, at)) > at;) at = end
  return at
}

/** The name of a JSX tag, which is empty for a fragment. */
export function nameAt(text: string, at: number): string {
  const start = skipGaps(text, at)
  return text.slice(start, after(NAME, text, start))
}

/** Whether a closing tag of that name follows. One in a string or a comment counts too. */
export function hasClosingTag(text: string, from: number, name: string): boolean {
  const opener = /<\s*\/(?![*/])/g
  opener.lastIndex = from
  while (opener.test(text)) if (nameAt(text, opener.lastIndex) === name) return true
  return false
}

/**
 * What a `<` starts where an operand can stand. Type parameters can stand there too, in a function type, a signature or an
 * arrow function. They are always followed by `(`, so only `<T>(` can be either; the rest shows in its first three tokens.
 * Any other `<T>` is an element if something closes it, and else a type assertion in a file that is read as TypeScript.
 */
export function classifyAngle(text: string, position: number): 'element' | 'other' | 'either' | 'if closed' {
  let at = position + 1
  const read = (): string => {
    const start = skipGaps(text, at)
    at = Math.max(after(NAME, text, start), start + 1)
    return text.slice(start, at)
  }
  const isName = (token: string): boolean => after(NAME, token, 0) > 0
  const first = read()
  if (!isName(first)) return first === '>' ? 'element' : 'other'
  // Flow writes the bound of a type parameter after a colon.
  if (first.endsWith(':')) return 'other'
  const second = read()
  if (first === 'const' && isName(second)) return 'other'
  if (second === '>') return read() === '(' ? 'either' : 'if closed'
  if (second === 'extends') return /^[=>/]$/.test(read()) ? 'element' : 'other'
  return isName(second) || /^[{/<]$/.test(second) ? 'element' : 'other'
}
