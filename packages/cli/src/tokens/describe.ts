// Lays out an explanation for a terminal.
import { wordExplanation, type Explanation } from '@re2ts/core'
import { LineIndex } from '@re2ts/runtime'
import { formatPlace } from '../report.ts'
import type { Request } from '../request.ts'

export interface Setting {
  /** The name of the input, and its text. */
  readonly name: string
  readonly input: string
  readonly locationFormat: Request['locationFormat']
}

/** How many code units before the place a match may start, and still be marked whole. */
const NEAR = 24

export function describeExplanation(explanation: Explanation, { name, input, locationFormat }: Setting): string[] {
  const { place, match } = explanation
  const { outcome, sections } = wordExplanation(explanation, {
    input,
    placeOf: (rule) => formatPlace(rule, locationFormat),
    whereToFindMore: ', which `--json` lists',
  })
  // The frame shows one line, and only so much of it. A match that starts elsewhere is marked from the place on.
  const isNear = match.start.line === place.line && place.offset - match.start.offset <= NEAR
  return [
    `${formatPlace({ file: name, ...place }, locationFormat)}: ${outcome}`,
    new LineIndex(input).frame(isNear ? match.start.offset : place.offset, match.end.offset),
    ...sections.flatMap(({ title, lines }) => ['', `${title}:`, ...lines.map((line) => `  ${line}`)]),
  ]
}
