// Edits stay in the browser. People keep work there, so the keys never change. docs/playground.md describes them.
import type { Example } from './examples/index.ts'

export interface Draft {
  source: string
  input: string
}

// Storage can be switched off or full. The playground then works as before, but forgets.
function attempt<T>({ link }: Example, action: (storage: Storage) => T): T | undefined {
  try {
    // Edits to a link last as long as the tab, and apart from the visitor's own drafts.
    return action(link ? sessionStorage : localStorage)
  } catch {
    return undefined
  }
}

const keyOf = ({ link, filename }: Example, part: keyof Draft): string => `re2ts-playground:${link ?? filename}:${part}`

/** The example as the user last left it. */
export function loadDraft(example: Example): Draft {
  const read = (part: keyof Draft): string =>
    attempt(example, (storage) => storage.getItem(keyOf(example, part))) ?? example[part]
  return { source: read('source'), input: read('input') }
}

export function hasDraft(example: Example): boolean {
  const { source, input } = loadDraft(example)
  return source !== example.source || input !== example.input
}

/** Keeps only what was edited, so that the rest follows changes to the example. */
export function saveDraft(example: Example, draft: Draft): void {
  for (const part of ['source', 'input'] as const) {
    const key = keyOf(example, part)
    attempt(example, (storage) =>
      draft[part] === example[part] ? storage.removeItem(key) : storage.setItem(key, draft[part]),
    )
  }
}
