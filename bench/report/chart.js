// A panel for each peer, a row for each workload and a mark for each engine, on one logarithmic scale of ratios.
import { COMPARISONS } from '../entrants/index.js'
import { SIZES } from '../everyday/lexers.js'
import { labelOf, ratiosOf } from '../sections/everyday.js'
import { median } from '../support/statistics.js'

const WORK = {
  lexer: 'tokenize',
  kinds: 'a block: kinds and ends',
  moo: 'nearleyLexer: objects',
  chevrotain: 'chevrotainLexer: objects',
  'chevrotain-offsets': 'chevrotainLexer: only offsets',
  bytes: 'a block on bytes',
}
const [WIDTH, MARGIN, HEADER, COLUMNS] = [860, 20, 84, 2]
const [LABEL, PLOT, ROW, PANEL_TITLE, PANEL_FOOT] = [108, 280, 22, 24, 42]
const SHAPES = ['m-4 0a4 4 0 1 0 8 0a4 4 0 1 0-8 0', 'm-3.5-3.5h7v7h-7z', 'm0-4.5l4.5 8h-9z', 'm0-5l5 5l-5 5l-5-5z']

const STYLE = `
  svg { --paper: #fff; --ink: #1f2328; --dim: #59636e; --grid: #d8dee4; --loss: #ffe9e6; --e0: #0b62c4; --e1: #c75b00; --e2: #12805c; --e3: #8250df }
  @media (prefers-color-scheme: dark) {
    svg { --paper: #0d1117; --ink: #e6edf3; --dim: #9ba5b0; --grid: #2f363e; --loss: #3a1a1d; --e0: #62aeff; --e1: #ffa657; --e2: #4fd1a1; --e3: #d2a8ff }
  }
  text { font: 13px system-ui, sans-serif; fill: var(--ink, #000) }
  .title { font-size: 18px; font-weight: 600 } .peer { font-size: 14px; font-weight: 600 }
  .dim { fill: var(--dim, #555); font-weight: 400; font-size: 12px }
  .paper { fill: var(--paper, #fff) } .loss { fill: var(--loss, #fee) } .grid { stroke: var(--grid, #ddd) }
  .even { stroke: var(--dim, #555) }
  .e0 { fill: var(--e0, #06c) } .e1 { fill: var(--e1, #c60) } .e2 { fill: var(--e2, #185) } .e3 { fill: var(--e3, #85d) }
`

const text = (x, y, content, attributes = '') => `<text x="${x}" y="${y}"${attributes}>${content}</text>`
const upright = (name, x, top, height) => `<path class="${name}" d="M${x} ${top}v${height}"/>`
const mark = (engine, x, y) => `<path class="e${engine}" d="M${x} ${y}${SHAPES[engine]}"/>`

function collectPanels({ engines, sections }) {
  const panels = Object.entries(COMPARISONS).flatMap(([section, entrants]) =>
    entrants
      .filter(({ isOurs }) => !isOurs)
      .map(({ label }) => ({
        label: section === 'lexer' ? `${label}'s objects` : label,
        work: WORK[section],
        rows: Object.keys(sections[section][engines[0]]).map((workload) => {
          const speeds = engines.map((engine) => sections[section][engine]?.[workload] ?? {})
          return { workload, ratios: speeds.map((speed) => speed.re2ts / speed[label]) }
        }),
      })),
  )
  const ran = panels.filter(({ rows }) => !Number.isNaN(rows[0].ratios[0]))
  return sections.everyday ? [everydayPanel(engines, sections.everyday), ...ran] : ran
}

function everydayPanel(engines, { speeds }) {
  const ratios = (size) => engines.map((engine) => median(ratiosOf(speeds, size, labelOf(engine, 'plain'))))
  const rows = Object.keys(SIZES).map((size) => ({ workload: size, ratios: ratios(size) }))
  return { label: "re2c's C", work: 'tokenize: median of the lexers', rows }
}

/** From a power of two below all ratios to one above them. */
function createScale(panels) {
  const logs = panels.flatMap(({ rows }) => rows.flatMap(({ ratios }) => ratios.filter(Boolean).map(Math.log2)))
  const [low, high] = [Math.floor(Math.min(-1, ...logs)), Math.ceil(Math.max(3, ...logs))]
  return {
    ticks: Array.from({ length: high - low + 1 }, (_, i) => 2 ** (low + i)),
    x: (ratio) => Math.round(LABEL + ((Math.log2(ratio) - low) / (high - low)) * PLOT),
  }
}

function drawPanel({ label, work, rows }, { ticks, x }) {
  const height = rows.length * ROW
  const tickLabel = (tick) => (tick < 1 ? `1/${1 / tick}` : `${tick}x`)
  return [
    text(0, 14, `against ${label} <tspan class="dim" dx="4">${work}</tspan>`, ' class="peer"'),
    `<rect class="loss" x="${LABEL}" y="${PANEL_TITLE}" width="${x(1) - LABEL}" height="${height}"/>`,
    ...ticks.flatMap((tick) => [
      upright(tick === 1 ? 'even' : 'grid', x(tick), PANEL_TITLE, height),
      text(x(tick), PANEL_TITLE + height + 15, tickLabel(tick), ' class="dim" text-anchor="middle"'),
    ]),
    ...rows.flatMap(({ workload, ratios }, i) => {
      const middle = PANEL_TITLE + (i + 0.5) * ROW
      return [
        `<path class="grid" d="M0 ${middle + ROW / 2}h${LABEL + PLOT}"/>`,
        text(0, middle + 4, workload),
        ...ratios.flatMap((ratio, engine) => (ratio ? mark(engine, x(ratio), middle + (engine - 1.5) * 4) : [])),
      ]
    }),
  ]
}

function drawLegend(engines) {
  const [y, step] = [60, 96]
  const after = MARGIN + engines.length * step
  return [
    ...engines.flatMap((engine, i) => [mark(i, MARGIN + 5 + i * step, y - 4), text(MARGIN + 16 + i * step, y, engine)]),
    `<rect class="loss" x="${after}" y="${y - 12}" width="22" height="16"/>`,
    text(after + 30, y, 're2ts is slower'),
  ]
}

export function drawChart({ sections }) {
  const engines = [
    ...new Set([...Object.keys(sections.lexer), ...(sections.everyday?.calls ?? []).map(({ engine }) => engine)]),
  ]
  const panels = collectPanels({ engines, sections })
  const scale = createScale(panels)
  const panelHeight = PANEL_TITLE + Math.max(...panels.map(({ rows }) => rows.length)) * ROW + PANEL_FOOT
  const height = HEADER + Math.ceil(panels.length / COLUMNS) * panelHeight
  const title = "re2ts's speed as a multiple of each peer's"
  const drawn = panels.flatMap((panel, i) => {
    const left = MARGIN + ((i % COLUMNS) * (WIDTH - MARGIN)) / COLUMNS
    const top = HEADER + Math.floor(i / COLUMNS) * panelHeight
    return [`<g transform="translate(${left} ${top})">`, ...drawPanel(panel, scale), '</g>']
  })
  return [
    `<svg xmlns="http://www.w3.org/2000/svg" width="${WIDTH}" height="${height}" viewBox="0 0 ${WIDTH} ${height}" role="img">`,
    `<title>${title}</title>`,
    `<style>${STYLE}</style>`,
    `<rect class="paper" width="${WIDTH}" height="${height}" rx="6"/>`,
    text(MARGIN, 32, title, ' class="title"'),
    ...drawLegend(engines),
    ...drawn,
    '</svg>\n',
  ].join('\n')
}
