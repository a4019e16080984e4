// Gives Vite's messages the places in the spec. It has no hook for them, so this wraps the calls that they pass through.
import type { UnpluginOptions } from 'unplugin'
import type { Options } from '../common/options.ts'
import { relocateLog } from '../messages/logs.ts'
import { placesNamedIn, rewriteMessage } from '../messages/rewrite.ts'
import { definePlugin, isServing, type Context } from '../rollup/context.ts'
import { createImportPlugin, createSyntaxPlugin } from '../rollup/early-errors.ts'
import { createMessagePlugin } from '../rollup/messages.ts'

type Print = (text: string, options?: { error?: unknown }) => void
type Request = (...values: never[]) => Promise<unknown>

interface Config {
  root: string
  logger: Record<'warn' | 'warnOnce' | 'error', Print>
  plugins: { name: string }[]
  /** Only since Vite 8. */
  oxc?: false | { include?: unknown; exclude?: unknown }
}

interface Server {
  config: Config
  environments: Record<string, { transformRequest: Request; pluginContainer: { transform: Request } }>
}

interface Builder {
  config: Config
  environments: Record<string, object>
  build: Request
}

/** The files that Oxc compiles, unless the user says otherwise. */
const COMPILED_BY_OXC = /\.(?:m?ts|[jt]sx)$/

const wrapped = new WeakSet<object>()
/** The environments whose errors are relocated as they leave the builder. */
const builtByCommand = new WeakSet<object>()

export function createMessagePlugins(options: Options): UnpluginOptions[] {
  const isPrinted = (context: Context): boolean =>
    isServing(context) || context.meta.watchMode || builtByCommand.has(context.environment!)
  const hooks = definePlugin('re2ts:vite-messages', {
    configResolved(config: Config): void {
      wrapLogger(config)
      checkBeforeOxc(config, options)
    },
    // Vite throws an error of its own, without a place, in answer to some warnings.
    options(input: { onLog?: (...values: unknown[]) => void }): undefined {
      const { onLog } = input
      if (!onLog) return
      input.onLog = (...values) => {
        try {
          onLog(...values)
        } catch (error) {
          relocateLog(error)
          throw error
        }
      }
    },
    buildApp: {
      order: 'pre',
      async handler(builder: Builder): Promise<void> {
        for (const environment of Object.values(builder.environments)) builtByCommand.add(environment)
        relocateErrors(builder, 'build', builder.config.root)
      },
    },
    configureServer({ environments, config }: Server): void {
      for (const environment of Object.values(environments)) {
        // Vite 6 serves a page's modules without the first, and SSR parses a module after the second.
        relocateErrors(environment, 'transformRequest', config.root)
        relocateErrors(environment.pluginContainer, 'transform', config.root)
      }
    },
  })
  return [hooks, createMessagePlugin(isPrinted), createSyntaxPlugin(options), createImportPlugin()]
}

/** The overlay of a server that bundles shows an error after it has been logged, so it gets the changed one. */
function wrapLogger({ logger, root }: Config): void {
  if (wrapped.has(logger)) return
  wrapped.add(logger)
  for (const level of ['warn', 'warnOnce', 'error'] as const) {
    const print = logger[level]
    logger[level] = (text, ...rest) => {
      const places = typeof text === 'string' ? placesNamedIn(text, root) : []
      relocateLog(rest[0]?.error, root)
      print.call(
        logger,
        places.reduce((result, each) => rewriteMessage(result, each).text, text),
        ...rest,
      )
    }
  }
}

function relocateErrors<Name extends string>(owner: Record<Name, Request>, name: Name, root: string): void {
  const request = owner[name]
  owner[name] = (...values) =>
    request.apply(owner, values).catch((error: unknown) => {
      relocateLog(error, root)
      throw error
    })
}

/** No `enforce` puts a plugin after all that may still change the syntax and before Oxc. */
function checkBeforeOxc({ oxc, plugins }: Config, options: Options): void {
  const index = plugins.findIndex(({ name }) => name === 'vite:oxc')
  if (index < 0 || !oxc || oxc.include || oxc.exclude) return
  plugins.splice(index, 0, createSyntaxPlugin(options, COMPILED_BY_OXC))
}
