import { Reporter } from './diagnostics/reporter.ts'
import { createSourceFile, type SourceFile } from './source/file.ts'

/** Makes a source file of text or of bytes. Bytes are UTF-8, unless a byte-order mark says UTF-16. */
export function decodeSource(name: string, content: string | Uint8Array, reporter: Reporter): SourceFile {
  const file = createSourceFile(name, typeof content === 'string' ? content : decodeBytes(name, content, reporter))
  // UTF-16 that was read as UTF-8 hides every marker, so the file would pass as one without blocks.
  const marker = file.text.indexOf('r\0e\u00002\0c')
  if (marker >= 0) {
    const message = 'this file is UTF-16 (or has lost its byte-order mark) and was read as UTF-8; save it as UTF-8'
    reporter.fail({ file, start: 0, end: 0 }, 'source-encoding', message)
  }
  return file
}

/** The text of any other file, with its line ends as they are and without a byte-order mark. It may throw a `CompileError`. */
export function decodeText(name: string, bytes: Uint8Array): string {
  const reporter = new Reporter({}, false)
  const text = reporter.attempt(() => decodeBytes(name, bytes, reporter))
  reporter.throwIfFailed()
  return text!
}

function decodeBytes(name: string, bytes: Uint8Array, reporter: Reporter): string {
  const mark = (bytes[0]! << 8) | bytes[1]!
  const encoding = mark === 0xfffe ? 'UTF-16LE' : mark === 0xfeff ? 'UTF-16BE' : 'UTF-8'
  const decode = (length: number, stream: boolean): string | undefined => {
    try {
      return new TextDecoder(encoding, { fatal: true }).decode(bytes.subarray(0, length), { stream })
    } catch {
      return undefined
    }
  }
  const refuse = (valid: string, cause: string): never => {
    const file = createSourceFile(name, new TextDecoder(encoding).decode(bytes))
    return reporter.fail({ file, start: valid.length, end: valid.length + 1 }, 'source-encoding', cause)
  }
  if (bytes[2] === 0 && bytes[3] === 0 && mark === 0xfffe) refuse('', 'this file is UTF-32; save it as UTF-8')
  const text = decode(bytes.length, false)
  if (text !== undefined) return text

  let good = 0
  for (let bad = bytes.length + 1; bad - good > 1;) {
    const middle = (good + bad) >>> 1
    if (decode(middle, true) === undefined) bad = middle
    else good = middle
  }
  const cause = encoding === 'UTF-8' ? ': it may be in a legacy code page such as Windows-1252' : ''
  return refuse(decode(good, true)!, `this file is not valid ${encoding}${cause}; save it as UTF-8`)
}
