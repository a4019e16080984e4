// A module is spelt with one digit of base 86 for each byte, after a prefix if the byte is larger than a digit. Most bytes
// of WebAssembly are not, and code that repeats is text that repeats. So gzip makes this a fourth smaller than base64.
const DIGITS = 86
const FIRST_DIGIT = 40
/** This prefix adds `DIGITS` once, and the other one twice. */
const FIRST_PREFIX = 32

function bytesOf(spelling: string): Uint8Array {
  const bytes = new Uint8Array(spelling.length)
  let count = 0
  for (let i = 0; i < spelling.length; i++) {
    const code = spelling.charCodeAt(i)
    const digit = code < FIRST_DIGIT ? spelling.charCodeAt(++i) + (code === FIRST_PREFIX ? DIGITS : 2 * DIGITS) : code
    bytes[count++] = digit - FIRST_DIGIT
  }
  return bytes.subarray(0, count)
}

/** Instantiates one of the modules of binary.generated.ts, and returns its exports. It throws where the engine cannot. */
export function instantiate<Exports>(spelling: string, memory: WebAssembly.Memory): Exports {
  const options = { builtins: ['js-string'] }
  const module: WebAssembly.Module = Reflect.construct(WebAssembly.Module, [bytesOf(spelling), options])
  return new WebAssembly.Instance(module, { env: { memory } }).exports as Exports
}
