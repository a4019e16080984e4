import fs from 'node:fs'
import {
  AutomatonCache,
  CompileError,
  compileInDetail,
  type Diagnostic,
  type InternalOptions,
  type SourceMap,
} from '@re2ts/core'
import {
  errorAt,
  isFile,
  isLink,
  readBytes,
  realPath,
  spanIn,
  versionOf,
  type Generated,
  type SpecOptions,
} from '@re2ts/host'
import { Resolutions, type AskHost } from './imports.ts'

export interface Outcome {
  /** Absent exactly when there are errors. */
  generated: Generated | undefined
  errors: Diagnostic[]
  warnings: Diagnostic[]
  /** The files that were included, or imported for a lexer, also when the spec has errors. */
  included: string[]
  /** Where such a file was looked for in vain. A new file there changes the outcome. */
  missing: string[]
  /** The version of each of those paths just before it was read, and of the spec if the compiler has read that too. */
  versions: Map<string, string>
}

/** How a host wants its code, and how it resolves imports if it can do so at once. */
export type Manner = Pick<InternalOptions, 'forCoverage' | 'importsFirst' | 'verifiesConstants' | 'resolveImport'>

/** What is kept of a spec for its next compilation. */
interface Memory {
  readonly cache: AutomatonCache
  readonly resolutions: Resolutions
}

/** What each spec was last compiled to, for leading a host's messages back to it. */
export const lastGenerated = new Map<string, Generated>()

/** Compiles specs with one set of options. */
export class SpecCompiler {
  private readonly options: SpecOptions
  private readonly memories = new Map<string, Memory>()

  constructor(options: SpecOptions) {
    this.options = options
  }

  /** The same as `compile`, for a host that takes its time to resolve an import. */
  compileAsking(ask: AskHost, filename: string, source?: string | Uint8Array, manner: Manner = {}): Promise<Outcome> {
    const { resolutions } = this.memoryOf(filename)
    return resolutions.settle(ask, (resolveImport) => this.compile(filename, source, { ...manner, resolveImport }))
  }

  /** Without a `source`, it reads the file. */
  compile(filename: string, source?: string | Uint8Array, manner: Manner = {}): Outcome {
    const versions = new Map(source === undefined ? [[filename, versionOf(filename)]] : [])
    source ??= fs.readFileSync(filename)
    const { cache, resolutions } = this.memoryOf(filename)
    const included: string[] = []
    const missing: string[] = []
    const readFile = (path: string): Uint8Array | undefined => {
      if (!versions.has(path)) versions.set(path, versionOf(path))
      ;(isFile(path) ? included : missing).push(path)
      return readBytes(path)
    }

    let generated: Generated | undefined
    let problems: Diagnostic[]
    try {
      const { code, map, diagnostics, header } = compileInDetail(source, {
        ...this.options,
        resolveImport: resolutions.resolve,
        ...manner,
        filename,
        readFile,
        realPath,
        isLink,
        cache,
        checksActions: true,
      })
      problems = diagnostics
      if (header) problems.push(refuseHeader(map))
      else generated = { code, map }
    } catch (error) {
      if (!(error instanceof CompileError)) throw error
      problems = error.diagnostics
    }
    const errors = problems.filter(({ severity }) => severity === 'error')
    const warnings = problems.filter(({ severity }) => severity === 'warning')
    // Vite changes the map that it is given.
    if (generated)
      lastGenerated.set(filename, { ...generated, map: { ...generated.map, sources: [...generated.map.sources] } })
    return { generated, errors, warnings, included, missing, versions }
  }

  private memoryOf(filename: string): Memory {
    const memory = this.memories.get(filename) ?? { cache: new AutomatonCache(), resolutions: new Resolutions() }
    this.memories.set(filename, memory)
    return memory
  }
}

function refuseHeader({ sources, sourcesContent }: SourceMap): Diagnostic {
  const mention = /header:re2c:on\b|re2c:(?:header|flags:type-header|flags:t)\b/
  const index = Math.max(
    0,
    sourcesContent.findIndex((text) => mention.test(text)),
  )
  const text = sourcesContent[index]!
  const match = mention.exec(text)
  return errorAt(
    spanIn(sources[index]!, text, match?.index ?? 0, match?.[0].length ?? 1),
    'unsupported',
    'a plugin writes no `header` file; remove the header blocks and `re2c:header`, and export those declarations ' +
      'from the spec, or compile it with the `re2ts` command',
  )
}
