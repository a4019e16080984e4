import { overLimit, type Limits } from '../../base/config/limits.ts'
import type { CompileOptions } from '../../base/config/options.ts'
import { decodeSource } from '../../base/decode.ts'
import type { Reporter } from '../../base/diagnostics/reporter.ts'
import type { SourceFile, Span } from '../../base/source/file.ts'
import { builtInDefinitions } from '../../base/unicode/properties.ts'
import type { Statement } from '../syntax/tree.ts'
import { folderOf, joinPath } from './paths.ts'

export interface ImportRequest {
  readonly specifier: string
  /** The name of the file that imports it. */
  readonly importer: string
  readonly kind: 'import' | 'require'
}

/** How the compiler gets at files. Only the workspace's own hosts give those that `CompileOptions` lacks. */
export interface FileOptions extends Pick<CompileOptions, 'readFile' | 'includePaths'> {
  /** The path of the module that the program gets for an import, or `undefined` if the host cannot tell. */
  resolveImport?: ((request: ImportRequest) => string | undefined) | undefined
  /** A path without symbolic links. One that has none stays as it is. */
  realPath?: ((path: string) => string) | undefined
  isLink?: ((path: string) => boolean) | undefined
}

type Content = string | Uint8Array

/** Through a symbolic link, a cycle has a new path in each round, and only shows by its texts. */
const MOST_ROUNDS = 8

/** Finds and reads included files, and those that a lexer's values are imported from, and guards against cycles and excess. */
export class Includes {
  readonly files = new Map<string, SourceFile>()
  private readonly options: FileOptions
  private readonly limits: Limits
  private readonly reporter: Reporter
  private readonly open: { readonly name: string; readonly text: string }[]
  /** By the path that each was read from, which is where its own includes are looked for. */
  private readonly loaded = new Map<string, SourceFile>()
  private readonly paths = new Map<SourceFile, string>()
  private readonly imported = new Map<string, SourceFile | undefined>()
  private count = 0
  private size = 0

  constructor(main: SourceFile, options: FileOptions, limits: Limits, reporter: Reporter) {
    this.options = options
    this.limits = limits
    this.reporter = reporter
    this.open = [{ name: joinPath('', main.name).tidy, text: main.text }]
    // A file that the spec imports may import the spec in turn.
    this.imported.set(this.open[0]!.name, main)
    this.charge(main, { file: main, start: 0, end: 0 })
  }

  /** Calls `read` on the file, or `builtIn` on the definitions of a standard file that the user has no copy of. */
  include<T>(
    path: string,
    span: Span,
    read: (file: SourceFile) => T[],
    builtIn: (definitions: Statement[]) => T[],
  ): T[] {
    if (++this.count > this.limits.includes) {
      this.reporter.abort(span, 'limit', `too many includes; ${overLimit(this.limits, 'includes')}`)
    }
    const { includePaths = [], realPath, isLink } = this.options
    const from = this.paths.get(span.file) ?? span.file.name
    // A linked file means its own neighbours. re2c looks only beside the link, so that comes second.
    const real = realPath && isLink?.(from) ? [folderOf(realPath(from))] : []
    const folders = [...real, folderOf(from), ...includePaths]
    const candidates = new Map(folders.map((folder) => joinPath(folder, path)).map(({ exact, tidy }) => [exact, tidy]))
    for (const [exact, tidy] of candidates) {
      const file = this.loaded.get(exact) ?? this.load(exact, tidy, span)
      // The main file need not be one that `readFile` knows.
      if (file || exact === tidy) this.refuseCycle(file ?? { name: tidy }, span)
      if (!file) continue
      this.charge(file, span)
      this.open.push(file)
      try {
        return read(file)
      } finally {
        this.open.pop()
      }
    }
    const definitions = builtInDefinitions(path)
    if (!definitions) {
      const hint = this.options.readFile
        ? `looked for ${[...candidates.keys()].join(', ')}`
        : 'pass the `readFile` option'
      return this.reporter.abort(span, 'include', `cannot find "${path}"; ${hint}`)
    }
    return builtIn(
      definitions.map(([name, set]) => ({
        kind: 'definition',
        name,
        span,
        pattern: { kind: 'class', negated: false, items: [{ set, property: true, span }], span },
      })),
    )
  }

  /** The file that a lexer needs a value from, if there is one at this path. Each is read once. */
  readImported(path: string, span: Span): SourceFile | undefined {
    if (this.imported.has(path)) return this.imported.get(path)
    const file = this.load(path, path, span)
    this.imported.set(path, file)
    if (file) this.charge(file, span)
    if (file && ++this.count > this.limits.includes) {
      this.reporter.abort(span, 'limit', `too many files are imported; ${overLimit(this.limits, 'includes')}`)
    }
    return file
  }

  private refuseCycle({ name, text }: { name: string; text?: string }, span: Span): void {
    const { open } = this
    const sameName = open.findIndex((file) => file.name === name)
    const sameText = [...open.keys()].filter((i) => open[i]!.text === text)
    if (sameName < 0 && sameText.length < MOST_ROUNDS) return
    const cycle = sameName < 0 ? open.slice(sameText[0], sameText[1]! + 1) : [...open.slice(sameName), { name }]
    this.reporter.abort(
      span,
      'include',
      `these files include each other: ${cycle.map((file) => file.name).join(' → ')}`,
    )
  }

  /** A file goes by its tidy path, unless a symbolic link makes that another file. */
  private load(exact: string, tidy: string, span: Span): SourceFile | undefined {
    const atTidy = exact === tidy ? this.read(tidy, span) : this.peek(tidy)
    // A `readFile` that only looks names up knows neither `..` nor `.`, and has no links either.
    const isTidyEnough =
      exact === tidy ||
      (atTidy !== undefined &&
        this.peek(exact) === undefined &&
        this.peek(tidy.replace(/[^/]*$/, './$&')) === undefined)
    const content = isTidyEnough ? atTidy : this.read(exact, span)
    if (content === undefined) return undefined
    const file = decodeSource(isSame(content, atTidy) ? tidy : exact, content, this.reporter)
    this.loaded.set(exact, file)
    this.paths.set(file, isTidyEnough ? tidy : exact)
    this.files.set(file.name, file)
    return file
  }

  private read(path: string, span: Span): Content | undefined {
    try {
      return this.options.readFile?.(path) ?? undefined
    } catch (error) {
      const code = (error as { code?: unknown } | undefined)?.code
      if (code === 'ENOENT' || code === 'ENOTDIR') return undefined
      return this.reporter.abort(
        span,
        'include',
        `cannot read ${path}: ${error instanceof Error ? error.message : String(error)}`,
      )
    }
  }

  /** Reads a path that the spec does not name as such, so that a failure is no error. */
  peek(path: string): Content | undefined {
    try {
      return this.options.readFile?.(path) ?? undefined
    } catch {
      return undefined
    }
  }

  private charge(file: SourceFile, span: Span): void {
    this.size += file.text.length
    if (this.size > this.limits.specSize) {
      this.reporter.abort(span, 'limit', `the spec has too many characters; ${overLimit(this.limits, 'specSize')}`)
    }
  }
}

function isSame(a: Content, b: Content | undefined): boolean {
  if (typeof a === 'string' || typeof b !== 'object') return a === b
  return a.length === b.length && a.every((byte, i) => byte === b[i])
}
