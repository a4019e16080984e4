import path from 'node:path'
import { didYouMean, type CompileOptions } from '@re2ts/core'

/** A glob is taken from the working directory, unless it starts with `**`. Paths are matched with `/` on every system. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[]

/** The options of `compile` that a plugin passes on. */
export type SpecOptions = Pick<
  CompileOptions,
  | 'backend'
  | 'conditions'
  | 'config'
  | 'includePaths'
  | 'limits'
  | 'linearTime'
  | 'storableState'
  | 'warnings'
  | 'warningsAsErrors'
>

export interface Options extends SpecOptions {
  /** The files to compile. By default, those with `.re` before their JavaScript or TypeScript extension. */
  include?: FilePatterns | undefined
  /** Files that this plugin does not compile, although `include` matches them. */
  exclude?: FilePatterns | undefined
}

type Kind = readonly [description: string, accepts: (value: unknown) => boolean]

const isString = (value: unknown): boolean => typeof value === 'string'
const BOOLEAN: Kind = ['true or false', (value) => typeof value === 'boolean']
const RECORD: Kind = ['an object', (value) => typeof value === 'object' && value !== null && !Array.isArray(value)]
const PATTERNS: Kind = [
  'a glob, a RegExp or an array of them',
  (value) => [value].flat().every((pattern) => (isString(pattern) && pattern !== '') || pattern instanceof RegExp),
]

/** The names and values inside an option are the compiler's to check. */
const KINDS: Record<keyof Options, Kind> = {
  include: PATTERNS,
  exclude: PATTERNS,
  backend: ['a string', isString],
  conditions: BOOLEAN,
  config: RECORD,
  includePaths: ['an array of folders', (value) => Array.isArray(value) && value.every(isString)],
  limits: RECORD,
  linearTime: BOOLEAN,
  storableState: BOOLEAN,
  warnings: RECORD,
  warningsAsErrors: BOOLEAN,
}

/** Checks what the user gave, and returns the compiler's share with absolute include paths. */
export function readOptions(options: Options): SpecOptions {
  if (!RECORD[1](options)) throw new TypeError('re2ts: the options must be an object')
  const names = Object.keys(KINDS)
  for (const [name, value] of Object.entries(options)) {
    if (!names.includes(name)) {
      const hint = didYouMean(name, names) || `; use one of ${names.join(', ')}`
      throw new TypeError(`re2ts: unknown option \`${name}\`${hint}`)
    }
    const [description, accepts] = KINDS[name as keyof Options]
    if (value !== undefined && !accepts(value)) {
      throw new TypeError(`re2ts: the option \`${name}\` must be ${description}`)
    }
  }
  const { include: _include, exclude: _exclude, includePaths, ...rest } = options
  return { ...rest, includePaths: includePaths?.map((folder) => path.resolve(folder)) }
}
