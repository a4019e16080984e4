import path from 'node:path'
import { compileInDetail, type AutomatonCache, type InternalResult, type WarningLevels } from '@re2ts/core'
import { filesWithoutHost } from '@re2ts/host'
import { listArtifacts, type Compilation } from './artifacts.ts'
import { languageOfName } from './language.ts'
import { readInclude, readSpec, STDIN_NAME } from './read.ts'
import { note, pointToTokens, printDiagnostics, printStats } from './report.ts'
import { STANDARD_STREAM, type Request } from './request.ts'
import { writeArtifacts } from './write.ts'

/** What `--watch` adds to a run. */
export interface Watcher {
  readonly cache: AutomatonCache
  /** Called for each path before it is read, whether or not there is a file. */
  willRead(file: string): void
}

/** Compiles the spec once, and writes what was asked for. */
export async function build(request: Request, warnings: WarningLevels, watcher?: Watcher): Promise<void> {
  const { sources, ...compilation } = await compileSpec(request, warnings, watcher)
  const { blocks, lexers } = compilation.result
  if (request.config['debug-output']) pointToTokens(lexers, request.locationFormat)
  const artifacts = listArtifacts(request, compilation)
  await writeArtifacts(artifacts, sources)
  if (request.stats) printStats(blocks, lexers)
  if (request.verbose || watcher) note(`wrote ${artifacts.map(({ file }) => file ?? 'standard output').join(', ')}`)
}

/** Compiles the spec and prints its warnings. `sources` are the paths and descriptors that were read. */
export async function compileSpec(
  request: Request,
  warnings: WarningLevels,
  watcher?: Watcher,
): Promise<Compilation & { result: InternalResult; sources: (string | number)[] }> {
  const { input = STANDARD_STREAM, output, header, includePaths, limits } = request
  const isPiped = input === STANDARD_STREAM
  const name = isPiped ? STDIN_NAME : input
  const language = request.language ?? languageOfName(output) ?? languageOfName(name) ?? 'js'

  const sources: (string | number)[] = [isPiped ? 0 : input]
  watcher?.willRead(input)
  const result = compileInDetail(await readSpec(request), {
    filename: name,
    language,
    target: request.dot ? 'dot' : 'code',
    // `-t` is relative to the working folder, and the configuration to the output.
    config: { ...request.config, ...(header && { header: path.resolve(header) }) },
    warnings,
    includePaths,
    limits,
    cache: watcher?.cache,
    ...filesWithoutHost(),
    readFile(file) {
      watcher?.willRead(file)
      const content = readInclude(file)
      if (content) sources.push(file)
      return content
    },
  })
  printDiagnostics(result.diagnostics, request.locationFormat)
  return { result, name, language, sources }
}
