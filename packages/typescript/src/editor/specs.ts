import { AutomatonCache } from '@re2ts/core'
import { filesWithoutHost, readBytes } from '@re2ts/host'
import type { Snapshot, SourceText, TypeScript } from '../classic.ts'
import { decode } from '../files.ts'
import { expand, mayBeSpec } from '../spec/expand.ts'
import type { Expansion } from '../spec/expansion.ts'
import { readProjectConfig, type ProjectConfig } from '../tsconfig.ts'
import type { Host, PluginInfo, Watcher } from './server.ts'

interface Entry {
  /** Counts the changes of options and included files. */
  readonly generation: number
  /** tsserver keeps one snapshot for each version of a file. */
  readonly plain: Snapshot | undefined
  readonly spec?: {
    readonly expansion: Expansion
    readonly snapshot: Snapshot
    readonly version: string
    readonly cache: AutomatonCache
  }
}

/** Where the system gives no events, as for a file that is missing. */
const POLLING_MILLISECONDS = 500

/** Projects share parsed files by name and version, so no two expansions may have the same one. */
let expansions = 0

/** Makes a project's language service read each spec as its expansion. */
export class Specs {
  /** The project's host as it was, which gives the files as the user sees them. */
  readonly plainHost: Host
  config: ProjectConfig
  private readonly ts: TypeScript
  private readonly info: PluginInfo
  private readonly entries = new Map<string, Entry>()
  private readonly included = new Map<string, string>()
  private readonly watchers = new Map<string, Watcher>()
  private readonly texts = new WeakMap<Expansion, SourceText>()
  private generation = 0

  constructor(ts: TypeScript, info: PluginInfo) {
    this.ts = ts
    this.info = info
    this.config = readProjectConfig(info.project.getProjectName())
    const host = info.languageServiceHost
    const getScriptVersion = host.getScriptVersion.bind(host)
    const getScriptSnapshot = host.getScriptSnapshot.bind(host)
    this.plainHost = Object.assign(Object.create(host) as Host, { getScriptVersion, getScriptSnapshot })
    host.getScriptSnapshot = (file) => this.update(file)?.snapshot ?? getScriptSnapshot(file)
    // A file that has just become a spec has a new version anyway, so only known specs need a look.
    host.getScriptVersion = (file) => (this.known(file) && this.update(file)?.version) ?? getScriptVersion(file)
  }

  get any(): boolean {
    return [...this.entries.values()].some(({ spec }) => spec)
  }

  /** The expansion of a file as it is now. */
  current(file: string): Expansion | undefined {
    return this.update(file)?.expansion
  }

  /** The expansion that the language service read last, which its answers are about. */
  known(file: string): Expansion | undefined {
    return this.entries.get(this.info.project.projectService.toPath(file))?.spec?.expansion
  }

  /** The user's text of a spec or an included file. */
  textOf(file: string): SourceText | undefined {
    const expansion = this.known(file)
    if (!expansion) {
      const text = this.included.get(file)
      return text === undefined ? undefined : this.ts.createSourceMapSource(file, text)
    }
    if (!this.texts.has(expansion)) this.texts.set(expansion, this.ts.createSourceMapSource(file, expansion.source))
    return this.texts.get(expansion)
  }

  /** tsserver fails on an answer that names a file which it has never heard of. */
  introduce(file: string): void {
    this.info.project.projectService.getOrCreateScriptInfoForNormalizedPath(file, false)
  }

  reconfigure(): void {
    this.config = readProjectConfig(this.info.project.getProjectName())
    this.invalidate()
  }

  dispose(): void {
    for (const watcher of this.watchers.values()) watcher.close()
    this.watchers.clear()
  }

  private invalidate(): void {
    this.generation++
    const { project } = this.info
    // The public way to have a project read its files again.
    project.setCompilerOptions(project.getCompilerOptions())
    project.refreshDiagnostics()
  }

  private update(file: string): Entry['spec'] {
    if (!mayBeSpec(file)) return undefined
    const key = this.info.project.projectService.toPath(file)
    const last = this.entries.get(key)
    const plain = this.plainHost.getScriptSnapshot(file)
    if (last?.generation === this.generation && last.plain === plain) return last.spec

    const text = plain?.getText(0, plain.getLength())
    const cache = last?.spec?.cache ?? new AutomatonCache()
    const readFile = (path: string): Uint8Array | undefined => this.readIncluded(path)
    // Tables leave TypeScript far less code to check after each keystroke, and give the actions the same types.
    const files = filesWithoutHost(this.info.project.getProjectName())
    const options = { ...this.config.options, ...files, backend: 'table', cache, readFile } as const
    const expansion = text === undefined ? undefined : expand(file, text, options)
    const spec = expansion && {
      expansion,
      snapshot: this.ts.ScriptSnapshot.fromString(expansion.code),
      version: `re2ts ${++expansions}`,
      cache,
    }
    this.entries.set(key, { generation: this.generation, plain, ...(spec && { spec }) })
    return spec
  }

  /** A path where no file is yet is watched too. */
  private readIncluded(file: string): Uint8Array | undefined {
    if (!this.watchers.has(file)) {
      const watcher = this.info.serverHost.watchFile(file, () => this.invalidate(), POLLING_MILLISECONDS)
      this.watchers.set(file, watcher)
    }
    const bytes = readBytes(file)
    if (bytes) this.included.set(file, decode(bytes))
    return bytes
  }
}
