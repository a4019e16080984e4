import path from 'node:path'
import { faultOfOption, isRecord, SPEC_OPTIONS, type OptionKind, type SpecOptions } from '@re2ts/host'

/** A glob is taken from the working directory, unless it starts with `**`. Paths are matched with `/` on every system. */
export type FilePatterns = string | RegExp | readonly (string | RegExp)[]

export interface Options extends SpecOptions {
  /** The files to compile. By default, those with `.re` before their JavaScript or TypeScript extension. */
  include?: FilePatterns | undefined
  /** Files that this plugin does not compile, although `include` matches them. */
  exclude?: FilePatterns | undefined
}

const PATTERNS: OptionKind = [
  'a glob, a RegExp or an array of them',
  (value) => [value].flat().every((each) => (typeof each === 'string' && each !== '') || each instanceof RegExp),
]

/** Checks what the user gave, and returns the compiler's share with absolute include paths. */
export function readOptions(options: Options): SpecOptions {
  return read(options, { include: PATTERNS, exclude: PATTERNS, ...SPEC_OPTIONS })
}

/** The same, for a host whose own configuration selects the files. */
export function readSpecOptions(options: SpecOptions): SpecOptions {
  return read(options, SPEC_OPTIONS)
}

function read(options: Options, kinds: Readonly<Record<string, OptionKind>>): SpecOptions {
  if (!isRecord(options as unknown)) throw new TypeError('re2ts: the options must be an object')
  for (const [name, value] of Object.entries(options)) {
    const fault = faultOfOption(name, value, kinds)
    if (fault) throw new TypeError(`re2ts: ${fault}`)
  }
  const { include: _include, exclude: _exclude, includePaths, ...rest } = options
  return { ...rest, includePaths: includePaths?.map((folder) => path.resolve(folder)) }
}
