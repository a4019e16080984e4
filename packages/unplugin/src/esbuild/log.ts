// esbuild prints its messages before a plugin sees them, with the lines of the generated code.
import { workingFolderOf, type Build, type BuildOptions, type Message, type Messages } from './build.ts'
import { relocateMessage, relocateResult } from './messages.ts'

/** The level that the user gave, for as long as the options say `silent` in its place. */
const realLevels = new WeakMap<BuildOptions, string | undefined>()
const printed = new WeakSet<Messages>()

/** At these levels esbuild also logs what a plugin cannot see, such as its server's address, so it has to keep its log. */
const logsMore = ({ logLevel = '' }: BuildOptions): boolean => ['info', 'debug', 'verbose'].includes(logLevel)

/** Has the terminal show the right places: by printing in esbuild's stead where it can, and else after it. */
export function correctLog(build: Build): void {
  const { initialOptions, esbuild } = build
  const logLevel = realLevels.has(initialOptions) ? realLevels.get(initialOptions) : initialOptions.logLevel
  if (logLevel === 'silent' || !esbuild?.formatMessages) return
  const takesOver = !logsMore({ logLevel })
  if (takesOver) {
    realLevels.set(initialOptions, logLevel)
    initialOptions.logLevel = 'silent'
  }

  let hasStarted = false
  build.onStart(() => {
    if (hasStarted) return undefined
    hasStarted = true
    if (realLevels.delete(initialOptions)) initialOptions.logLevel = logLevel
    // Added now, it runs after those of all other plugins, and sees their messages too.
    build.onEnd(async (result) => {
      // Another instance in this build may have printed it.
      if (printed.has(result)) return undefined
      printed.add(result)
      const wrong = await relocateResult(build, result)
      if (takesOver) await print(build, logLevel === 'error' ? { ...result, warnings: [] } : result, '')
      else await print(build, wrong, 'The places above are in generated code. In your own files:\n\n')
      return undefined
    })
    return undefined
  })
}

async function print(
  { esbuild, initialOptions }: Build,
  { errors, warnings }: Messages,
  heading: string,
): Promise<void> {
  const { isTTY, columns } = process.stderr
  const { color = isTTY === true && !process.env.NO_COLOR, logLimit, logStyle } = initialOptions
  const format = (messages: Message[], kind: string): Promise<string[]> =>
    esbuild!.formatMessages(messages, { kind, color, terminalWidth: columns, ...(logStyle && { logStyle }) })
  if (errors.length + warnings.length === 0) return
  const all = [...(await format(errors, 'error')), ...(await format(warnings, 'warning'))]
  const shown = logLimit ? all.slice(0, logLimit) : all
  const rest = shown.length < all.length ? `${shown.length} of ${all.length} messages shown\n` : ''
  process.stderr.write(heading + shown.join('') + rest)
}

/** Where esbuild keeps its log, has it parse a spec alone first, so that a syntax error is only printed at its place. */
export async function findSyntaxErrors(build: Build, file: string, loaded: object): Promise<Message[]> {
  const { esbuild, initialOptions } = build
  if (!esbuild?.build || !logsMore(initialOptions)) return []
  const { absWorkingDir, tsconfig, tsconfigRaw } = initialOptions
  const setup = (alone: Build): void => alone.onLoad({ filter: /./, namespace: 'file' }, () => loaded)
  const options = { absWorkingDir, tsconfig, tsconfigRaw, entryPoints: [file], plugins: [{ name: 'spec', setup }] }
  try {
    await esbuild.build({ ...options, write: false, logLevel: 'silent' })
    return []
  } catch (failure) {
    const folder = await workingFolderOf(build)
    return ((failure as Partial<Messages>).errors ?? []).filter((error) => relocateMessage(error, folder))
  }
}
