import type { SourceFile, Span } from '../base/source/file.ts'
import { TYPESCRIPT_NAME } from '../base/source/names.ts'
import type { FileOptions, ImportRequest, Includes } from '../re2c/files/includes.ts'
import { folderOf, joinPath } from '../re2c/files/paths.ts'
import { fail, refuse } from './data.ts'

const READABLE = /\.(?:[cm]?[jt]s|[jt]sx|json)$/
const TYPED_FIRST = ['.ts', '.tsx', '.mts', '.js', '.jsx', '.mjs', '.json']
const PLAIN_FIRST = ['.js', '.jsx', '.mjs', '.ts', '.tsx', '.mts', '.json']

export const ONLY_PLAIN_IMPORTS = 'the compiler follows only plain imports of JavaScript, TypeScript and JSON'

/** An import that no host has resolved. */
export interface Guess {
  readonly span: Span
  readonly taken: string
  /** The other paths that it may mean. */
  readonly others: readonly string[]
}

/** Finds the file that an import means. It asks the host, and else tries the usual endings of a relative path. */
export class Resolver {
  readonly guesses: Guess[] = []
  private readonly includes: Includes
  private readonly options: FileOptions
  private readonly avoided: string | undefined

  /** A guess passes over the file named `avoided`. */
  constructor(includes: Includes, options: FileOptions, avoided?: string) {
    this.includes = includes
    this.options = options
    this.avoided = avoided
  }

  /** `span` is that of the specifier, in the file that imports it. */
  read(specifier: string, kind: ImportRequest['kind'], span: Span): SourceFile {
    const { resolveImport, realPath, readFile } = this.options
    const resolved = resolveImport?.({ specifier, kind, importer: span.file.name })
    if (resolved !== undefined) {
      const file = READABLE.test(resolved) && this.includes.readImported(resolved, span)
      return file || refuse(span, `"${specifier}" stands for "${resolved}", and ${ONLY_PLAIN_IMPORTS}`)
    }
    if (!isRelative(specifier) && !resolveImport) {
      const cause = `without a plugin or the command, the compiler follows only relative imports, and not "${specifier}"`
      refuse(span, cause, 'import a file of the project by its relative path, or write the value out')
    }
    // A module loader follows the link to the importer, and takes `..` out before it looks.
    const importer = realPath?.(span.file.name) ?? span.file.name
    const paths = candidatesFor(specifier, importer).map((path) => joinPath(folderOf(importer), path).tidy)
    for (const [index, path] of paths.entries()) {
      const file = path === this.avoided ? undefined : this.includes.readImported(path, span)
      if (!file) continue
      this.guesses.push({ span, taken: path, others: paths.slice(index + 1) })
      return file
    }
    const cause = `cannot find "${specifier}" as JavaScript, TypeScript or JSON`
    return fail(span, readFile ? cause : `${cause}; pass the \`readFile\` option`, 'import')
  }
}

export function isRelative(specifier: string): boolean {
  return /^\.\.?(?:\/|$)/.test(specifier)
}

/** The endings that an import may leave out, in the order in which they are tried. */
export function endingsFor(importer: string): readonly string[] {
  return TYPESCRIPT_NAME.test(importer) ? TYPED_FIRST : PLAIN_FIRST
}

/** The paths that a relative import may mean, in order. TypeScript has `./words.js` stand for `./words.ts`. */
function candidatesFor(specifier: string, importer: string): string[] {
  if (!isRelative(specifier)) return []
  if (READABLE.test(specifier)) {
    const typed = specifier.endsWith('.js') ? ['ts', 'tsx'].map((ending) => specifier.replace(/js$/, ending)) : []
    return [...new Set([specifier, ...typed, specifier.replace(/js(x?)$/, 'ts$1')])]
  }
  const isFolder = /(?:^|\/)\.{0,2}$/.test(specifier)
  const stems = [...(isFolder ? [] : [specifier]), `${specifier}/index`]
  return stems.flatMap((stem) => endingsFor(importer).map((ending) => stem + ending))
}
