/**
 * Where reading has to go on from `from`, in a state that nothing leaves before `terminator`. Without a terminator in the
 * text, the last code unit is still read, as it may be the first half of one.
 */
export function skipToTerminator(text: string, terminator: string, from: number): number {
  const index = text.indexOf(terminator, from)
  return index < 0 ? Math.max(text.length - 1, from) : index
}
