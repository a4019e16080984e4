/** UTF-16 or UTF-8. Offsets count its own code units. */
export type Input = string | Uint8Array

export function checkInput(input: unknown): void {
  if (typeof input !== 'string' && !ArrayBuffer.isView(input)) {
    throw new TypeError(`the input must be a string or a Uint8Array, not ${kindOf(input)}`)
  }
}

export function checkLength(length: number): void {
  if (length >= 2 ** 31) throw new RangeError('the input must be under 2 GB')
}

/** Names a value of the wrong kind in a message. */
export function kindOf(value: unknown): string {
  return Object.prototype.toString.call(value)
}

let decoder: TextDecoder | undefined

/** A byte-order mark stays in the text, as it would in a string. In browsers, the buffer must not be shared or resizable. */
export function decodePlainUtf8(bytes: Uint8Array): string {
  return (decoder ??= new TextDecoder('utf-8', { ignoreBOM: true })).decode(bytes)
}

export function decodeUtf8(bytes: Uint8Array): string {
  // Only an `ArrayBuffer` has this property.
  const { resizable } = bytes.buffer as { resizable?: boolean }
  return decodePlainUtf8(resizable === false ? bytes : new Uint8Array(bytes))
}

/** Up to this length, a loop over ASCII is faster than a call to the decoder. */
const SHORT = 12

export function textBetween(input: Input, start: number, end: number): string {
  if (typeof input === 'string') return input.slice(start, end)
  let text = ''
  let at = start
  while (at < end && end - start <= SHORT && input[at]! < 0x80) text += String.fromCharCode(input[at++]!)
  return at >= end ? text : decodeUtf8(input.subarray(start, end))
}

export function unitAt(input: Input, at: number): number {
  return typeof input === 'string' ? input.charCodeAt(at) : input[at]!
}

export function prefixOf(input: Input, end: number): Input {
  return typeof input === 'string' ? input.slice(0, end) : input.subarray(0, end)
}

export function suffixOf(input: Input, start: number): Input {
  if (start === 0) return input
  return typeof input === 'string' ? input.slice(start) : input.subarray(start)
}
