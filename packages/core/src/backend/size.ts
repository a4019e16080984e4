import { textOf } from '../source/file.ts'
import { reversePostorder, type Node } from './flow/graph.ts'

/**
 * V8 never optimises a function with more than 61,440 bytes of bytecode, and such a scanner is ten times slower. The
 * blocks of one function share this budget; the rest is for the host's own code and for error in the estimate.
 */
export const BYTECODE_BUDGET = 44_000

const BYTES_PER_TOKEN = 3.2
const BYTES_PER_SUSPENSION = 45
const BYTES_PER_CASE = 6
const BYTES_PER_JUMP = 3

export function estimateText(text: string): number {
  const tokens: string[] = text.replace(/\/\*.*?\*\/|\/\/.*/g, '').match(/[\w$]+|[^\w\s$(){};]+/g) ?? []
  return tokens.reduce(
    (sum, token) => sum + (token === 'yield' || token === 'await' ? BYTES_PER_SUSPENSION : BYTES_PER_TOKEN),
    0,
  )
}

/** Estimates the bytecode of a graph, erring on the high side. */
export function estimateBytecode(root: Node): number {
  // Most lines stand many times.
  const known = new Map<string, number>()
  const estimate = (text: string): number => known.get(text) ?? known.set(text, estimateText(text)).get(text)!
  let bytes = 0
  for (const { code, ending } of reversePostorder(root)) {
    for (const piece of code)
      bytes += estimate(typeof piece === 'string' ? piece : (piece.text ?? textOf(piece.action.span)))
    if (ending.kind === 'if') bytes += estimate(ending.test.yes) + BYTES_PER_JUMP
    else if (ending.kind === 'switch')
      for (const { labels } of ending.cases) bytes += BYTES_PER_CASE * labels.length + BYTES_PER_JUMP
  }
  return bytes
}
