// The pieces that the drawings of blocks and of lexers share.

/** A Graphviz string that shows any text as it is. */
export function quote(text: string): string {
  const escaped = text.replace(/["\\]/g, '\\$&').replace(/[&<>]/g, (character) => `&#${character.charCodeAt(0)};`)
  return `"${escaped.replaceAll('\n', '\\n').replace(/[\p{Cc}\p{Cs}\u2028\u2029]/gu, '\uFFFD')}"`
}

export function entryLines(id: string, name: string, target: string): string[] {
  return [`  ${id} [shape=plaintext, label=${quote(name)}]`, `  ${id} -> ${target}`]
}

export function acceptingNode(id: string, label: string): string {
  return `  ${id} [shape=box, style=rounded, peripheries=2, label=${quote(label)}]`
}

export function digraph(lines: readonly string[]): string {
  return `${['digraph re2ts {', '  rankdir=LR', '  node [shape=circle]', ...lines].join('\n')}\n}\n`
}
