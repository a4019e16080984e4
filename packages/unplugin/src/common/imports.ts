// The compiler is synchronous, and a bundler resolves imports in its own time. So the compiler first runs with a guess for
// each import, and runs again only if the bundler then gives another file.
import type { FileOptions, ImportRequest } from '@re2ts/core'
import { resolveByRules, resolveExternal } from '@re2ts/host'

type Resolve = NonNullable<FileOptions['resolveImport']>

/** Gives the id of a module, or `undefined` for one that the host cannot find or leaves to Node. */
export type AskHost = (request: ImportRequest) => Promise<string | undefined>

const keyOf = ({ kind, importer, specifier }: ImportRequest): string => JSON.stringify([kind, importer, specifier])

/** What a host has said of the imports that one spec's lexers need. */
export class Resolutions {
  private last = new Map<string, string | undefined>()

  /** For a compilation that cannot wait for the host. */
  readonly resolve: Resolve = (request) =>
    this.last.has(keyOf(request)) ? this.last.get(keyOf(request)) : resolveExternal(request)

  /** Gives the result of the first run that has read only what the host would. */
  async settle<Result>(ask: AskHost, run: (resolve: Resolve) => Result): Promise<Result> {
    const answers = new Map<string, string | undefined>()
    for (;;) {
      const guesses = new Map<string, { request: ImportRequest; guess: string | undefined }>()
      const result = run((request) => {
        const key = keyOf(request)
        if (answers.has(key)) return answers.get(key)
        if (!guesses.has(key))
          guesses.set(key, { request, guess: this.last.has(key) ? this.last.get(key) : resolveByRules(request) })
        return guesses.get(key)!.guess
      })
      for (const [key, { request }] of guesses)
        answers.set(key, (await ask(request).catch(() => undefined)) ?? resolveExternal(request))
      if ([...guesses].some(([key, { guess }]) => guess !== answers.get(key))) continue
      this.last = answers
      return result
    }
  }
}
