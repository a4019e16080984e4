import { constants } from 'node:buffer'
import fs from 'node:fs'
import { DEFAULT_LIMITS } from '@re2ts/core'
import { Failure, failureOf, UsageError } from './failure.ts'
import { STANDARD_STREAM, type Request } from './request.ts'

export const STDIN_NAME = '<stdin>'

/** No encoding takes more for one UTF-16 code unit, with room for a byte-order mark. */
const BYTES_PER_CHARACTER = 4

const NO_INPUT = 'no input file; see `re2ts --help`'

/** Reads the spec as bytes, and gives up on one that is certain to be over the limit before it fills the memory. */
export async function readSpec({ input, limits }: Request): Promise<Uint8Array> {
  if (input === undefined && process.stdin.isTTY) throw new UsageError(NO_INPUT)
  const limit = limits.specSize ?? DEFAULT_LIMITS.specSize
  const tooLarge = `has too many characters; the limit is ${limit} (flag \`--max-spec-size\`)`
  const bytes = await readBytes(input, BYTES_PER_CHARACTER * (limit + 1), tooLarge)
  // An empty variable in a Makefile must not give an empty scanner.
  if (input === undefined && bytes.length === 0) throw new UsageError(NO_INPUT)
  return bytes
}

/** Reads what a lexer is to scan, which has to fit into one string. */
export function readScanned(input: string | undefined): Promise<Uint8Array> {
  const most = constants.MAX_STRING_LENGTH
  return readBytes(input, most, `is too large to scan; the limit is ${most} bytes`)
}

async function readBytes(input: string | undefined, most: number, tooLarge: string): Promise<Uint8Array> {
  const file = input === STANDARD_STREAM ? undefined : input
  const chunks: Buffer[] = []
  let size = 0
  try {
    for await (const chunk of file === undefined ? process.stdin : fs.createReadStream(file)) {
      size += chunk.length
      if (size > most) throw new Failure(`${file ?? STDIN_NAME} ${tooLarge}`)
      chunks.push(chunk)
    }
  } catch (error) {
    throw failureOf(error, `read ${file ?? 'standard input'}`)
  }
  return Buffer.concat(chunks)
}

/** Anything but a file is passed over, so that the search goes on in the next folder. */
export function readInclude(file: string): Uint8Array | undefined {
  try {
    return fs.statSync(file).isFile() ? fs.readFileSync(file) : undefined
  } catch (error) {
    if (['ENOENT', 'ENOTDIR'].includes((error as NodeJS.ErrnoException).code!)) return undefined
    throw error
  }
}
