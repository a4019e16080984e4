// Cuts parts out of the compiler's Graphviz file, which has a line for each node and each edge.

/** Something that can be drawn on its own. */
export interface GraphPart {
  /** Stays the same while the rest of the spec is edited. */
  id: string
  kind: 'whole' | 'state' | 'rule' | 'piece'
  title: string
}

export interface Cut {
  dot: string
  edges: number
  /** Whether some states are drawn without their edges. */
  isCutShort: boolean
}

interface Edge {
  from: string
  to: string
  line: string
}

const EDGE = /^ {2}(\w+) -> (\w+)/
const NODE = /^ {2}(\w+_\w+) \[(?:shape=(\w+))?.*?label="(.*)"\]$/

function labelLines(label: string): string[] {
  const text = label.replace(/\\(.)/g, (_, escaped: string) => (escaped === 'n' ? '\n' : escaped))
  return text.replace(/&#(\d+);/g, (_, code: string) => String.fromCharCode(Number(code))).split('\n')
}

function addTo<T>(map: Map<string, T[]>, key: string, value: T): void {
  if (!map.get(key)?.push(value)) map.set(key, [value])
}

export class Graph {
  readonly edges: number = 0
  /** The lines that open the file. */
  private readonly head: string[] = []
  private readonly nodes = new Map<string, string>()
  private readonly leaving = new Map<string, Edge[]>()
  private readonly entering = new Map<string, Edge[]>()
  /** The nodes that name the starts of each state, condition or block, and those that accept each rule. */
  private readonly starts = new Map<string, string[]>()
  private readonly accepting = new Map<string, string[]>()

  constructor(dot: string) {
    for (const line of dot.trimEnd().split('\n').slice(0, -1)) {
      const [, from, to] = EDGE.exec(line) ?? []
      const [, id, shape, label = ''] = NODE.exec(line) ?? []
      if (from && to) {
        addTo(this.leaving, from, { from, to, line })
        addTo(this.entering, to, { from, to, line })
        this.edges++
      } else if (id) {
        this.addNode(id, shape, labelLines(label))
        this.nodes.set(id, line)
      } else {
        this.head.push(line)
      }
    }
  }

  get parts(): GraphPart[] {
    const partsOf = (kind: GraphPart['kind'], titles: Iterable<string>): GraphPart[] =>
      Array.from(titles, (title) => ({ id: `${kind} ${title}`, kind, title }))
    const starts = [...this.starts.keys()]
    const isPiece = (title: string): boolean => /^piece \d+/.test(title)
    return [
      ...partsOf(
        'state',
        starts.filter((title) => !isPiece(title)),
      ),
      ...partsOf('rule', [...this.accepting.keys()].sort()),
      ...partsOf('piece', starts.filter(isPiece)),
    ]
  }

  /** A state has all that its starts lead to, and a rule has the paths that lead to it. Both grow from the starts. */
  cut({ kind, title }: GraphPart, maxEdges: number): Cut {
    const allowed = kind === 'rule' ? this.leadingTo(this.accepting.get(title)!) : undefined
    const isAllowed = (id: string): boolean => allowed?.has(id) ?? true
    const reached = new Set(
      kind === 'rule' ? [...this.starts.values()].flat().filter(isAllowed) : this.starts.get(title),
    )
    const lines: string[] = []
    let [edges, isCutShort] = [0, false]
    // A set's iterator also visits what is added on the way.
    for (const id of reached) {
      const leaving = (this.leaving.get(id) ?? []).filter(({ to }) => isAllowed(to))
      const taken = leaving.slice(0, maxEdges - edges)
      edges += taken.length
      for (const { to } of taken) reached.add(to)
      lines.push(this.nodes.get(id)!, ...taken.map(({ line }) => line))
      if (taken.length === leaving.length) continue
      isCutShort = true
      lines.push(`  ${id} [class="cut"]`)
    }
    return { dot: [...this.head, ...lines, '}'].join('\n'), edges, isCutShort }
  }

  private addNode(id: string, shape: string | undefined, label: string[]): void {
    const isOfLexer = id.startsWith('l')
    if (shape === 'plaintext') {
      const name = label.join(' ').replace(/, context \d+$/, '')
      return addTo(this.starts, /^line \d+$/.test(name) ? `${isOfLexer ? 'lexer' : 'block'} at ${name}` : name, id)
    }
    for (const line of shape === 'diamond' ? label.slice(1) : shape ? label : []) {
      const outcome = line.replace(/^(?:\d+|if yes|if no): /, '')
      // A lexer's label goes on with the rule's moves and lookahead. A block's is the rule's pattern.
      const rule = isOfLexer ? outcome.replace(/^(?:join|try each rule, for) |(?:,| before) .*/g, '') : outcome
      const isStep = isOfLexer && /^(?:yes$|group \d+ )/.test(rule)
      if (!isStep) addTo(this.accepting, rule, id)
    }
  }

  private leadingTo(targets: readonly string[]): Set<string> {
    const found = new Set(targets)
    for (const id of found) for (const { from } of this.entering.get(id) ?? []) found.add(from)
    return found
  }
}
