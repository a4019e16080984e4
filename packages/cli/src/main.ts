import { readArguments } from './arguments.ts'
import { build } from './build.ts'
import { helpText, LANGUAGE_VERSION, versionText } from './help.ts'
import { reportFailure } from './report.ts'
import type { Request } from './request.ts'
import { runTokens } from './tokens/run.ts'
import { warningLevels } from './warnings.ts'
import { watch } from './watch.ts'
import { print } from './write.ts'

const TEXTS = { help: helpText, version: versionText, vernum: () => LANGUAGE_VERSION }

/** Runs the command and returns its exit code. */
export async function main(args: readonly string[]): Promise<number> {
  // A closed pipe would otherwise end the process with a stack trace. `print` looks at the errors that matter.
  for (const stream of [process.stdout, process.stderr]) stream.on('error', () => {})
  if (args[0] === 'check') return (await import('@re2ts/typescript')).runCheck(args.slice(1))

  let request: Request | undefined
  try {
    request = readArguments(args)
    const warnings = warningLevels(request.warningFlags)
    if (request.show) await print(TEXTS[request.show](request))
    else if (request.tokens) await runTokens(request, request.tokens, warnings)
    else await (request.watch ? watch : build)(request, warnings)
    return 0
  } catch (error) {
    return reportFailure(error, request?.locationFormat)
  }
}
