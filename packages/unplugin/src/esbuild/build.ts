// The part of esbuild's interface that is used here.
import fs from 'node:fs'
import path from 'node:path'
import { languageOf } from '@re2ts/host'

export interface BuildOptions {
  absWorkingDir?: string
  color?: boolean
  loader?: Record<string, string>
  logLevel?: string | undefined
  logLimit?: number
  logStyle?: string
  metafile?: boolean
  sourcemap?: unknown
  stdin?: { contents: string | Uint8Array }
  tsconfig?: string
  tsconfigRaw?: unknown
  write?: boolean
}

export interface Input {
  /** The size of the code that was loaded. */
  bytes: number
  imports: unknown[]
  format?: string
  with?: Record<string, string>
}

/** The column and the length count bytes of UTF-8, from 0. */
export interface Location {
  file: string
  line: number
  column: number
  length: number
  lineText: string
}

export interface Message {
  id?: string
  text: string
  location: Location | null
  notes?: { location: Location | null }[]
}

export interface Messages {
  errors: Message[]
  warnings: Message[]
}

export interface Result extends Messages {
  metafile?: { inputs: Record<string, Input>; outputs: Record<string, unknown> } | undefined
}

type Answer = object | undefined | Promise<object | undefined>

export interface Build {
  initialOptions: BuildOptions
  /** Bundlers that only imitate esbuild's plugins have none. */
  esbuild?: {
    build(options: object): Promise<{ outputFiles: { path: string }[] }>
    formatMessages(messages: Message[], options: object): Promise<string[]>
  }
  resolve?(specifier: string, options: object): Promise<{ path: string; external: boolean; namespace: string }>
  onStart(callback: () => Answer): void
  onEnd(callback: (result: Result) => Answer): void
  onDispose?(callback: () => void): void
  onLoad(
    options: { filter: RegExp; namespace: string },
    callback: (args: { path: string; suffix: string; with?: Record<string, string> }) => Answer,
  ): void
}

/** The loader that the build has for a file, if it is one for scripts. The longest ending that has a loader decides. */
export function scriptLoaderOf(file: string, { loader: loaders = {} }: BuildOptions): string | undefined {
  const name = path.basename(file)
  const endings = [...name.matchAll(/\./g)].map(({ index }) => name.slice(index))
  const loader = endings.map((ending) => loaders[ending]).find(Boolean) ?? 'default'
  if (loader === 'default') return languageOf(file)
  return /^[jt]sx?$/.test(loader) ? loader : undefined
}

const folders = new WeakMap<Build, Promise<string>>()

/**
 * The folder that the paths in a result start at. By default it is where the process was when it loaded esbuild, which
 * only esbuild knows. So it is asked where it would put a file.
 */
export function workingFolderOf(build: Build): Promise<string> {
  const { absWorkingDir } = build.initialOptions
  async function find(): Promise<string> {
    if (absWorkingDir || !build.esbuild?.build) return fs.realpathSync(absWorkingDir || '.')
    const options = { stdin: { contents: '' }, outfile: 'out.js', tsconfigRaw: {}, write: false, logLevel: 'silent' }
    return path.dirname((await build.esbuild.build(options)).outputFiles[0]!.path)
  }
  if (!folders.has(build)) folders.set(build, find())
  return folders.get(build)!
}
