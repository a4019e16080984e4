import { decodeText, Inspection, InspectionError, toJson, type WarningLevels } from '@re2ts/core'
import { compileSpec } from '../build.ts'
import { Failure, UsageError } from '../failure.ts'
import { readScanned, STDIN_NAME } from '../read.ts'
import { formatPlace, note } from '../report.ts'
import { STANDARD_STREAM, type Request, type TokensRequest } from '../request.ts'
import { print } from '../write.ts'
import { chooseLexer } from './choose.ts'
import { describeExplanation } from './describe.ts'
import { jsonLines, tableLines } from './listing.ts'

/** Output is written in pieces of about this length, so that a long listing needs little memory and stops with its reader. */
const PIECE = 1 << 16

/** `re2ts tokens`. */
export async function runTokens(request: Request, wanted: TokensRequest, warnings: WarningLevels): Promise<void> {
  const { file = STANDARD_STREAM, at, json, state } = wanted
  const { locationFormat } = request
  checkFiles(request.input, wanted.file)
  const { result, name: spec } = await compileSpec(request, warnings)
  const { source } = chooseLexer(result, spec, wanted.lexer)
  const name = file === STANDARD_STREAM ? STDIN_NAME : file
  const input = decodeInput(name, await readScanned(file))
  const inspection = blaming('`--state`', () => new Inspection(source, input, state))
  if (!at) return printLines(json ? jsonLines(inspection) : tableLines(inspection, input))

  const place = formatPlace({ file: name, ...at }, locationFormat)
  const explanation = inspection.explain(blaming(place, () => inspection.offsetOf(at.line, at.column)))
  await printLines(json ? [toJson(explanation, 2)] : describeExplanation(explanation, { name, input, locationFormat }))
}

function checkFiles(spec: string | undefined, file: string | undefined): void {
  if (spec === undefined) throw new UsageError('`re2ts tokens` needs a spec and an input; see `re2ts tokens --help`')
  if (spec === STANDARD_STREAM && (file ?? STANDARD_STREAM) === STANDARD_STREAM) {
    throw new UsageError('the spec and the input cannot both come from standard input; name a file for one of them')
  }
  if (file === undefined && process.stdin.isTTY) {
    throw new UsageError('there is no input to scan; name a file after the spec, or pipe the text in')
  }
}

/** The user's program may see the mark and get an `error` for it, which the listing would not show. */
function decodeInput(name: string, bytes: Uint8Array): string {
  const text = decodeText(name, bytes)
  if (bytes[0] === 0xef && bytes[1] === 0xbb && bytes[2] === 0xbf) {
    note(`${name} starts with a byte-order mark, which is left out here; \`fs.readFile\` would pass it to the lexer`)
  }
  return text
}

function blaming<T>(culprit: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    throw error instanceof InspectionError ? new Failure(`${culprit}: ${error.message}`) : error
  }
}

async function printLines(lines: Iterable<string>): Promise<void> {
  let piece = ''
  for (const line of lines) {
    piece += `${line}\n`
    if (piece.length < PIECE) continue
    if (!(await print(piece))) return
    piece = ''
  }
  await print(piece)
}
