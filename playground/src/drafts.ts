import type { Example } from './examples/index.ts'

export interface Draft {
  source: string
  input: string
}

// Storage can be switched off or full. The playground then works as before, but forgets.
function attempt<T>(action: (storage: Storage) => T): T | undefined {
  try {
    return action(localStorage)
  } catch {
    return undefined
  }
}

const keyOf = (filename: string, part: keyof Draft): string => `re2ts-playground:${filename}:${part}`

/** The example as the user last left it. */
export function loadDraft(example: Example): Draft {
  const read = (part: keyof Draft): string =>
    attempt((storage) => storage.getItem(keyOf(example.filename, part))) ?? example[part]
  return { source: read('source'), input: read('input') }
}

/** Keeps only what was edited, so that the rest follows changes to the example. */
export function saveDraft(example: Example, draft: Draft): void {
  for (const part of ['source', 'input'] as const) {
    const key = keyOf(example.filename, part)
    attempt((storage) => (draft[part] === example[part] ? storage.removeItem(key) : storage.setItem(key, draft[part])))
  }
}
