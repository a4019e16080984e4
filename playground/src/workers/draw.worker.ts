import { instance } from '@viz-js/viz'
import { compile } from 're2ts'
import type { Spec } from '../model.ts'
import { Graph, type GraphPart } from './graph.ts'
import { serve } from './service.ts'

export interface DrawingRequest extends Spec {
  /** The id of the part that the user has chosen. */
  part: string | undefined
}

export interface Picture {
  /** Of the whole automaton. */
  dot: string
  svg: string
  parts: GraphPart[]
  part: string
  note: string
}

export type Drawing = Picture | { reason: string }

// Above this, the layout takes many seconds and nobody can follow the result.
const MAX_EDGES = 250
/** A part that is larger than that gets only this many, since nobody would find the cut in a full drawing. */
const EDGES_IF_CUT = 60
/** A drawing with no more edges can be read without zooming in. */
const LEGIBLE_EDGES = 14
const WHOLE: GraphPart = { id: 'whole', kind: 'whole', title: 'Whole automaton' }

// An image cannot inherit the page's colours, so it carries its own.
const STYLE = `<style>
  svg { --ink: #232838; --line: #8a91a6; --state: #fff; --accent: #4f5bd5; --final: #eef0ff }
  @media (prefers-color-scheme: dark) {
    svg { --ink: #dde1ee; --line: #6d7590; --state: #1a1d27; --accent: #97a1ff; --final: #272c4d }
  }
  text { fill: var(--ink); font-family: ui-monospace, Menlo, Consolas, 'DejaVu Sans Mono', monospace }
  .edge path { stroke: var(--line) }
  .edge polygon { stroke: var(--line); fill: var(--line) }
  .node ellipse { stroke: var(--line); fill: var(--state) }
  .node path { stroke: var(--accent) }
  .node.cut :is(ellipse, path, polygon) { stroke-dasharray: 3 3 }
  .node polygon { stroke: var(--line) }
  .node path:first-of-type { fill: var(--final) }
</style>`

// Graphviz knows the widths of Courier, which are those of most monospaced fonts.
const FONT = { fontname: 'Courier', fontsize: 12 }

/** The largest part that is easy to read. */
function firstToShow(graph: Graph): GraphPart {
  const sizeOf = (part: GraphPart): number => {
    const { edges, isCutShort } = graph.cut(part, LEGIBLE_EDGES)
    return isCutShort ? 0 : edges
  }
  return graph.parts.map((part) => ({ part, size: sizeOf(part) })).sort((a, b) => b.size - a.size)[0]!.part
}

function cutOut(graph: Graph, part: GraphPart): { dot: string; note: string } {
  const full = graph.cut(part, MAX_EDGES)
  const { dot, edges, isCutShort } = full.isCutShort ? graph.cut(part, EDGES_IF_CUT) : full
  const note = `${edges} of ${graph.edges.toLocaleString('en')} edges${isCutShort ? '; dashed states have more' : ''}`
  return { dot, note }
}

/** Choosing another part needs no new compilation. */
let last: (Spec & { dot: string; graph: Graph }) | undefined

serve(async ({ source, filename, part: wanted }: DrawingRequest): Promise<Drawing> => {
  if (last?.source !== source || last.filename !== filename) {
    const dot = compile(source, { filename, target: 'dot' }).code
    last = { source, filename, dot, graph: new Graph(dot) }
  }
  const { dot, graph } = last
  if (graph.edges === 0) return { reason: 'This spec has no rules to draw.' }
  const fits = graph.edges <= MAX_EDGES
  const parts = fits ? [WHOLE, ...graph.parts] : graph.parts
  const part = parts.find(({ id }) => id === wanted) ?? (fits ? WHOLE : firstToShow(graph))
  const shown = part === WHOLE ? { dot, note: '' } : cutOut(graph, part)
  const svg = (await instance()).renderString(shown.dot, {
    format: 'svg',
    graphAttributes: { bgcolor: 'transparent', nodesep: 0.18, ranksep: 0.25, pad: 0.2 },
    nodeAttributes: { ...FONT, width: 0.4, height: 0.32, margin: '0.1,0.03' },
    edgeAttributes: { ...FONT, arrowsize: 0.6 },
  })
  return { dot, svg: svg.replace(/<svg[^>]*>/, (tag) => tag + STYLE), parts, part: part.id, note: shown.note }
})
